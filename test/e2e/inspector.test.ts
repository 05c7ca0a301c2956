import { arg, Bitmap, createRic, drawText, op, Option, renderScreen, SCREEN, upTo, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import type { App } from '../support/app';
import { launch } from '../support/e2e';
import { CORPUS, hasCorpus, report, reportPath, REPORTS } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';
import { scratch } from '../support/system';

const field = (app: App, name: string) => app.page.getByRole('spinbutton', { name, exact: true });
const slider = (app: App, name: RegExp) => app.page.getByRole('slider', { name });
const sections = (app: App) =>
  app.page.locator('.section').evaluateAll((all) => all.map((section) => section.ariaLabel));
const selectedRecord = (app: App) => app.text('.record[aria-selected=true] .record-name');

it('answers what users have stumbled on', async () => {
  const app = await launch([REPORTS]);
  for (const [name, expected] of Object.entries({
    font: /sample glyphs are shown[^]*Font[^]*Needs the enhanced firmware[^]*A 65/,
    'sprite-only': /Nothing copies these sprites/,
    frames: /Animation[^]*Frame 1 of 2/,
    arg16: /reads parameter 0 in place of 16/,
    'numbox-y3': /draw it differently[^]*nearest text line/,
    ellipse: /cannot draw ellipses/,
    'desc-mismatch': /calls itself 4×4 but draws 100×64/,
    offscreen: /Edge of the screen[^]*larger than the brick's screen/,
  })) {
    await app.select(`${name}.ric`);
    await expect.poll(() => app.text('.stage, .inspector'), { message: name }).toMatch(expected);
  }
  await app.select('plain.ric');
  expect([await sections(app), await app.text('.section-body')]).toEqual([
    ['In your program', 'Records', 'Sprites'],
    '',
  ]);
});

it('marks the pixels in which the firmwares differ', async () => {
  const app = await launch([reportPath('numbox-y3')]);
  await app.choose('Screen');
  await app.page.getByLabel(/Mark the \d+ differing pixels/).check();
  const [enhanced, lego] = ['enhanced', 'lego'].map((name) =>
    art(recordedScreen('numbox-y3', ({ firmware }) => firmware === name)),
  );
  // The mark is dark in the channel that is read back, so it adds LEGO's pixels to the picture's own.
  const either = enhanced.map((row, y) =>
    row.replace(/./g, (pixel, x) => (pixel === '#' ? pixel : lego[y][x])),
  );
  await expect.poll(() => app.art()).toEqual(either);
});

describe('parameters', () => {
  it('follow a dragged slider without the canvas jumping', async () => {
    const file = createRic([op.circle({ x: arg(0), y: 30, radius: 25 })]);
    const app = await launch([scratch({ 'ball.ric': writeRic(file) })]);
    await app.choose('Screen');
    const trackNow = async () => (await slider(app, /circle x/).boundingBox())!;
    let track = await trackNow();
    const dragTo = (fraction: number) =>
      app.page.mouse.move(track.x + track.width * fraction, track.y + track.height / 2, { steps: 3 });
    await dragTo(0.03);
    await app.page.mouse.down();
    await dragTo(0.5);
    const value = Number(await field(app, 'Parameter 0').inputValue());
    expect(value).toBeGreaterThan(40);
    await expect.poll(() => app.art()).toEqual(art(renderScreen(file, { args: [value] })));
    expect(await trackNow()).toEqual(track);
    await app.page.mouse.up();

    await app.choose('Picture');
    track = await trackNow();
    const { x, y } = await app.paintedBox();
    await dragTo(0.5);
    await app.page.mouse.down();
    await dragTo(1);
    await expect.poll(() => app.text('.status-bar')).toContain('125×56');
    expect(await app.paintedBox()).toMatchObject({ x, y });
  });

  it('take any 32-bit value, or none, and are remembered for each file', async () => {
    const app = await launch([reportPath('numbox-argF')]);
    await app.choose('Screen');
    await app.page.getByLabel('Pass no parameters').check();
    await expect
      .poll(() => app.art())
      .toEqual(art(recordedScreen('numbox-argF', ({ args }) => args?.length === 0)));
    expect(await app.text('.inspector')).toContain('-4090');

    await app.select('numbox-arg.ric');
    await field(app, 'Parameter 6').fill('-2147483648');
    const lowest = art(drawText('-2147483648', { onto: new Bitmap(SCREEN) }));
    await expect.poll(() => app.art()).toEqual(lowest);
    await field(app, 'Parameter 6').fill('2147483648');
    expect(await field(app, 'Parameter 6').getAttribute('aria-invalid')).toBe('true');
    await app.select('numbox-argF.ric');
    await app.select('numbox-arg.ric');
    await expect.poll(() => app.art()).toEqual(lowest);
    await app.button('Reset').click();
    await expect.poll(() => app.art()).toEqual(art(recordedScreen('numbox-arg')));
  });

  it('play as an animation, move with the position, and give the NXC call', async () => {
    // A table that runs on this far holds no frames.
    const table = op.varmap(2, [
      [0, 0],
      [1, 8],
      [5000, 8],
    ]);
    const ops = report('frames').ops.map((each) => (each.type === 'varmap' ? table : each));
    const app = await launch([scratch({ 'frames.ric': writeRic({ ops }) })]);
    await app.openSection('Varmaps');
    await app.button('Play parameter 0').click();
    await expect.poll(() => app.art(8)).toEqual(['#......#', '#......#']);
    await expect.poll(() => app.art(8)).toEqual(['########', '########']);
    await field(app, 'Parameter 0').fill('7');
    await app.button('Play parameter 0').waitFor();
    await app.page.getByRole('img', { name: 'Plot of varmap 2: 7 → 8' }).waitFor();

    await app.choose('Screen');
    await app.choose('NXC');
    await field(app, 'Position x').fill('-3');
    await expect.poll(() => app.art()).toEqual(art(renderScreen(report('frames'), { args: [7], x: -3 })));
    await app.button('Copy the program').click();
    await expect
      .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
      .toContain('int params[] = {7};\n  GraphicOutEx(-3, 0, "frames.ric", params);');
  });
});

it('draws typed text with a font, in any direction', async () => {
  const app = await launch([reportPath('font')]);
  await app.page.getByLabel('Text to draw').pressSequentially('A');
  await app.page.getByRole('button', { name: 'B 66' }).click();
  await app.choose('NXC');
  await field(app, 'Position y').fill('0');
  await expect.poll(() => app.art()).toEqual(art(recordedScreen('font', ({ args }) => args)));
  expect(await app.text('.stage-note')).toBe('');

  const text = 'AB'.repeat(10);
  await app.page.getByLabel('Text to draw').fill(text);
  await app.page.getByLabel('Direction').selectOption('2');
  await app.page.getByLabel('Wrap').check();
  await expect
    .poll(() => app.art())
    .toEqual(art(drawText(text, { font: report('font'), direction: 2, wrap: true, x: 99, y: 62 })));
  expect(await app.text('.nxc-program')).toContain(
    `FontTextOut(99, 62, "font.ric", "${text}", DRAW_OPT_FONT_DIR_R2LB | DRAW_OPT_FONT_WRAP);`,
  );
});

describe('records', () => {
  const file = createRic([
    op.rectangle({ options: Option.fill, x: 10, y: 10, width: 40, height: 30 }),
    op.line({ options: Option.invert, x1: 0, y1: 20, x2: 99, y2: 20 }),
    op.sprite(1, ['#.#.####', '.#.#####']),
    op.copybits({ spriteId: 1, srcX: 4, width: 4, height: 2, x: 70, y: arg(1) }),
  ]);

  it('are drawn up to the scrubber, and picked by their pixels', async () => {
    const app = await launch([scratch({ 'a.ric': writeRic(file) })]);
    await app.choose('Screen');
    await app.openSection('Records');
    await app.page.mouse.click(...(await app.pointOf(30, 20)));
    await expect.poll(() => selectedRecord(app)).toBe('line');
    expect(await app.text('.hex-view')).toContain('0C 00 05 00 04 00 00 00');
    const [outline, paper] = [
      (await app.page.locator('.record-outline').boundingBox())!,
      await app.paintedBox(),
    ];
    expect(Math.abs(outline.width - paper.width)).toBeLessThan(4);
    await app.page.mouse.click(...(await app.pointOf(30, 21)));
    await expect.poll(() => selectedRecord(app)).toBe('rectangle');

    await app.page.mouse.click(...(await app.pointOf(71, 1)));
    await expect.poll(() => app.text('.fields')).toMatch(/y\s+0\s+parameter 1/);
    await app.page.getByRole('img', { name: 'Copied: 4×2 from 4, 0' }).waitFor();

    for (const count of [0, 1, 2, 4]) {
      await slider(app, /Draw up to/).fill(String(count));
      if (count === 1 || count === 2)
        await app.page.getByRole('listbox', { name: 'Records' }).press('Escape');
      await expect.poll(() => app.art()).toEqual(art(renderScreen(upTo(file, count))));
    }
  });

  it('lead from a problem to its bytes, even damaged ones', async () => {
    const app = await launch([reportPath('truncated')]);
    await app.button('Show byte 22').click();
    await expect.poll(() => selectedRecord(app)).toBe('damaged');
    await expect.poll(() => app.text('.hex-view')).toContain('12 00 03 00');
    await app.select('not-a-picture.ric');
    await expect.poll(() => app.text('.hex-view')).toContain('76 31 2E 32');
  });
});

it.skipIf(!hasCorpus)('makes sense of the hard real files', async () => {
  const app = await launch([CORPUS]);
  for (const [name, expected] of Object.entries({
    'letters.ric': /column in the sprite/,
    'NumGrid2.ric': /values that show something were chosen/,
    'PropTiny.ric': /95 glyphs/,
    'NxtDings_16.ric': /sample glyphs/,
    'wheel thingy.ric': /cannot draw polygons/,
    'FGB-Boat.ric': /Nothing copies these sprites/,
    'items.ric': /162 numbers/,
  })) {
    await app.select(name);
    expect(await app.text('.stage, .inspector'), name).toMatch(expected);
  }
  await app.openSection('Records');
  await app.page.mouse.click(...(await app.pointOf(92, 6)));
  await expect.poll(() => app.text('.parameter.highlighted')).toMatch(/159\s+which sprite at 90, 4/);
});
