import { arg, createRic, drawText, op, Option, renderScreen, upTo, writeRic } from 'ric-core';
import { expect, it } from 'vitest';
import type { App } from '../support/app';
import { launch } from '../support/e2e';
import { corpusPath, hasCorpus, report, reportBytes, REPORTS } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';
import { scratch } from '../support/system';

const field = (app: App, name: string) => app.page.getByRole('spinbutton', { name, exact: true });
const slider = (app: App, name: RegExp) => app.page.getByRole('slider', { name });
const sections = (app: App) =>
  app.page.locator('.section').evaluateAll((all) => all.map((section) => section.ariaLabel));
const selectedRecord = (app: App) => app.text('.record[aria-selected=true] .record-name');

it('answers what users have stumbled on, and leads from a problem to its bytes', async () => {
  const app = await launch([REPORTS]);
  for (const [name, expected] of Object.entries({
    font: /sample glyphs are shown[^]*Font[^]*Needs the enhanced firmware[^]*A 65/,
    'sprite-only': /Nothing copies these sprites/,
    frames: /Animation[^]*Frame \d of 2/,
    arg16: /reads parameter 0 in place of 16/,
    'numbox-y3': /draw it differently[^]*nearest text line/,
    ellipse: /cannot draw ellipses/,
    'desc-mismatch': /calls itself 4×4 but draws 100×64/,
    offscreen: /Edge of the screen[^]*larger than the brick's screen/,
  })) {
    await app.select(`${name}.ric`);
    await expect.poll(() => app.text('.stage, .file-strip, .inspector'), { message: name }).toMatch(expected);
  }
  await app.select('plain.ric');
  expect([await sections(app), await app.text('.section-body')]).toEqual([
    ['In your program', 'Records', 'Sprites'],
    '',
  ]);

  await app.select('frames.ric');
  await app.page.getByRole('tab', { name: 'Source' }).click();
  await expect.poll(() => app.text('.source')).toContain('copybits(0, 1, maparg(2, 0), 0, 8, 2, 0, 0);');
  await app.page.getByRole('tab', { name: 'Details' }).click();

  await app.select('numbox-y3.ric');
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

  await app.select('truncated.ric');
  await app.button('Show byte 22').click();
  await expect.poll(() => selectedRecord(app)).toBe('damaged');
  await expect.poll(() => app.text('.hex-view')).toContain('12 00 03 00');
  await app.select('not-a-picture.ric');
  await expect.poll(() => app.text('.hex-view')).toContain('76 31 2E 32');
});

it('passes parameters, a position and a text to a file, and gives the NXC call', async () => {
  const ball = createRic([op.circle({ x: arg(0), y: 30, radius: 25 })]);
  // A table that runs on this far holds no frames.
  const table = op.varmap(2, [
    [0, 0],
    [1, 8],
    [5000, 8],
  ]);
  const ops = report('frames').ops.map((each) => (each.type === 'varmap' ? table : each));
  const app = await launch([
    scratch({
      'ball.ric': writeRic(ball),
      'font.ric': reportBytes('font'),
      'frames.ric': writeRic({ ops }),
      'score.ric': reportBytes('numbox-argF'),
    }),
  ]);

  // The canvas follows a dragged slider, and nothing jumps.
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
  await expect.poll(() => app.art()).toEqual(art(renderScreen(ball, { args: [value] })));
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
  await app.page.mouse.up();

  await app.select('frames.ric');
  await app.openSection('Varmaps');
  await app.button('Play parameter 0').click();
  await expect.poll(() => app.art(8)).toEqual(['#......#', '#......#']);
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

  await app.select('score.ric');
  const score = field(app, 'Parameter 6');
  await score.fill('-2147483648');
  await expect.poll(() => app.text('.nxc-program')).toContain('-2147483648');
  await score.fill('2147483648');
  expect(await score.getAttribute('aria-invalid')).toBe('true');
  await app.page.getByLabel('Pass no parameters').check();
  await expect.poll(() => app.text('.inspector')).toContain('-4090');
  await app.button('Reset').click();
  await expect.poll(() => app.art()).toEqual(art(renderScreen(report('numbox-argF'))));

  await app.choose('Picture');
  await app.select('font.ric');
  await app.page.getByLabel('Text to draw').pressSequentially('A');
  await app.page.getByRole('button', { name: 'B 66' }).click();
  await field(app, 'Position y').fill('0');
  await expect.poll(() => app.art()).toEqual(art(recordedScreen('font', ({ args }) => args)));
  expect(await app.text('.file-strip [role=note]')).toBe('');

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

it('picks records by their pixels, and draws up to the scrubber', async () => {
  const file = createRic([
    op.rectangle({ options: Option.fill, x: 10, y: 10, width: 40, height: 30 }),
    op.line({ options: Option.invert, x1: 0, y1: 20, x2: 99, y2: 20 }),
    op.sprite(1, ['#.#.####', '.#.#####']),
    op.copybits({ spriteId: 1, srcX: 4, width: 4, height: 2, x: 70, y: arg(1) }),
  ]);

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

  await slider(app, /Draw up to/).fill('1');
  await app.page.getByRole('listbox', { name: 'Records' }).press('Escape');
  await expect.poll(() => app.art()).toEqual(art(renderScreen(upTo(file, 1))));
});

it.skipIf(!hasCorpus)('makes sense of the hard real files', async () => {
  const cases = {
    'letters.ric': /column in the sprite/,
    'NumGrid2.ric': /values that show something were chosen/,
    'PropTiny.ric': /95 glyphs/,
    'NxtDings_16.ric': /sample glyphs/,
    'wheel thingy.ric': /cannot draw polygons/,
    'FGB-Boat.ric': /Nothing copies these sprites/,
    'items.ric': /162 numbers/,
  };
  const app = await launch(Object.keys(cases).map(corpusPath));
  for (const [name, expected] of Object.entries(cases)) {
    await app.select(name);
    expect(await app.text('.stage, .file-strip, .inspector'), name).toMatch(expected);
  }
  await app.openSection('Records');
  await app.page.mouse.click(...(await app.pointOf(92, 6)));
  await expect.poll(() => app.text('.parameter.highlighted')).toMatch(/159\s+which sprite at 90, 4/);
});
