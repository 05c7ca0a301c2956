import { join } from 'node:path';
import { op, Option, parseRic, preview, writeRic } from 'ric-core';
import { expect, it } from 'vitest';
import { launch, manyFiles, PLAIN_ART } from '../support/e2e';
import { reportBytes, REPORTS } from '../support/fixtures';
import { scratch } from '../support/system';

const plain = reportBytes('plain');

it('sorts, filters, tells equal names apart, and has a contact sheet and a context menu', async () => {
  const folder = scratch({
    'b #.ric': plain,
    'z.ric': reportBytes('font'),
    'dials/a.ric': reportBytes('frames'),
    'walk/a.ric': plain,
    'walk/f.ric': plain,
  });
  const app = await launch([folder]);
  const { keyboard } = app.page;
  await expect.poll(() => app.names()).toEqual(['a.ric', 'a.ric', 'b #.ric', 'f.ric', 'z.ric']);
  expect(await app.text('.cell-folder')).toMatch(/dials\n.*walk$/);

  await app.electron.evaluate(({ Menu, shell }) => {
    Menu.prototype.popup = function () {
      for (const item of this.items.slice(0, 2)) item.click();
    };
    shell.showItemInFolder = (path) => void ((globalThis as any).revealed = path);
  });
  await app.option('b #.ric').click({ button: 'right' });
  const outcome = () =>
    app.electron.evaluate(async ({ clipboard }) => [
      (globalThis as any).revealed,
      await clipboard.readText(),
    ]);
  await expect.poll(outcome).toEqual([join(folder, 'b #.ric'), join(folder, 'b #.ric')]);

  await app.page.getByLabel('Sort by').selectOption('size');
  await expect.poll(async () => (await app.names()).slice(0, 2).sort()).toEqual(['a.ric', 'z.ric']);
  await app.page.getByLabel('Sort by').selectOption('folder');
  await keyboard.press('g');
  await expect.poll(() => app.canvas.count()).toBe(0);
  await expect.poll(() => app.text('.grid-heading')).toMatch(/^ric-test.*\ndials\nwalk$/);
  expect(await app.names()).toHaveLength(5);
  for (const key of ['Home', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect.poll(() => app.canvas.getAttribute('aria-label')).toBe('a.ric');
  await expect.poll(() => app.art(8)).toEqual(['########', '########']);
  await keyboard.press('Escape');
  await app.option('f.ric').dblclick();
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);

  await app.page.getByLabel('Show only').selectOption('font');
  await expect.poll(() => app.names()).toEqual(['z.ric']);
  await app.page.getByLabel('Show only').selectOption('all');
  await app.menu('Edit', 'Filter Files');
  await app.page.locator('input[type=search]:focus').waitFor();
  await keyboard.type('b');
  await expect.poll(() => app.names()).toEqual(['b #.ric']);
  await keyboard.type('zz');
  expect(await app.text('.gallery')).toContain('Nothing matches');
});

it('holds only what is in view, moves by keyboard, and keeps the folder, a long name’s number and the current file in sight', async () => {
  const app = await launch([scratch(manyFiles(1000))]);
  // The height says how far Page Down goes.
  await app.emulateSize(1200, 730);
  await expect.poll(() => app.text('.status-bar')).toContain('1 of 1,000');
  for (const [key, name] of [
    ['ArrowRight', 'f1'],
    ['ArrowDown', 'f3'],
    ['ArrowLeft', 'f2'],
    ['ArrowUp', 'f0'],
    ['End', 'f999'],
    ['Home', 'f0'],
  ]) {
    await app.page.keyboard.press(key);
    await app.shows(`${name}.ric`);
    expect(await app.thumbnail(`${name}.ric`)).toBeDefined();
    expect((await app.names()).length).toBeLessThan(40);
  }
  const changes = await app.files.evaluateHandle((grid) => {
    const targets: Node[] = [];
    const observer = new MutationObserver((records) => targets.push(...records.map(({ target }) => target)));
    observer.observe(grid.firstChild!, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    return targets;
  });
  await app.page.keyboard.press('ArrowRight');
  await app.shows('f1.ric');
  expect(await changes.evaluate((targets) => targets.map(({ textContent }) => textContent))).toEqual([
    'f0.ric',
    'f1.ric',
  ]);
  await app.page.keyboard.press('Home');
  await app.page.keyboard.press('PageDown');
  await app.shows('f12.ric');
  await app.page.keyboard.press('PageUp');
  await app.menu('Go', 'Next File');
  await app.shows('f1.ric');

  const long = 'a very long name for a very small picture, version 12.ric';
  const files = ['red', 'team'].flatMap((folder) =>
    [long, ...Object.keys(manyFiles(200))].map((name) => [`${folder}/${name}`, plain]),
  );
  await app.drop(scratch(Object.fromEntries(files)));
  await expect.poll(() => app.text('.status-bar')).toContain('of 402');
  await app.page.getByLabel('Sort by').selectOption('folder');
  await app.files.press('Home');
  await app.shows(long);
  const [cell, end] = [
    await app.option(long).boundingBox(),
    await app.files.getByText('12.ric', { exact: true }).boundingBox(),
  ];
  expect(end!.x + end!.width).toBeLessThanOrEqual(cell!.x + cell!.width);

  for (const [share, folder] of [
    [0.25, 'red'],
    [0.75, 'team'],
  ] as const) {
    await app.files.evaluate((grid, to) => (grid.scrollTop = grid.scrollHeight * to), share);
    await expect.poll(() => app.text('.kept-heading')).toBe(folder);
  }
  await app.button('Contact sheet').click();
  await expect.poll(() => app.files.evaluate(({ scrollTop }) => scrollTop)).toBe(0);
  await expect.poll(() => app.text('.kept-heading')).toBe('');
});

it('styles only the rows that a scroll brings, and then points at the file under the mouse', async () => {
  const files = Array.from({ length: 600 }, (_, at) => [`f${at}.ric`, at % 7 ? plain : reportBytes('font')]);
  const app = await launch([scratch(Object.fromEntries(files))]);
  await expect.poll(() => app.text('.status-bar')).toContain('1 of 600');
  await app.button('Contact sheet').click();
  await app.option('f24.ric').hover();
  const pointedAt = app.page.locator('.pointed-at');
  await expect.poll(() => pointedAt.getAttribute('title')).toMatch(/^f24\.ric\n.*always looks the same/s);

  const debugging = await app.page.context().newCDPSession(app.page);
  const events: any[] = [];
  debugging.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await debugging.send('Tracing.start', { traceConfig: { includedCategories: ['devtools.timeline'] } });
  await app.page.mouse.wheel(0, 120);
  await expect.poll(() => pointedAt.getAttribute('title')).toMatch(/^f3\d\.ric\n/);
  await app.page.mouse.wheel(0, 120);
  await expect.poll(() => pointedAt.getAttribute('title')).toMatch(/^f[45]\d\.ric\n/);
  await Promise.all([
    new Promise((resolve) => debugging.once('Tracing.tracingComplete', resolve)),
    debugging.send('Tracing.end'),
  ]);
  const styled = events
    .filter(({ name }) => name === 'UpdateLayoutTree')
    .map(({ args }) => args.elementCount);
  expect(styled.length).toBeGreaterThan(0);
  expect(Math.max(...styled)).toBeLessThan(await app.files.getByRole('option').count());

  const titlesOnTheWay = await app.files.evaluate(async (grid) => {
    grid.scrollTop += 2000;
    await new Promise((resolve) => grid.addEventListener('scroll', resolve));
    return [...grid.querySelectorAll('[role=option]')].filter((cell) => cell.hasAttribute('title')).length;
  });
  expect(titlesOnTheWay).toBe(0);
  const wronglyTitled = (options: Element[]) =>
    options.filter((option) => !option.getAttribute('title')?.startsWith(`${option.textContent}\n`)).length;
  await expect.poll(() => app.files.getByRole('option').evaluateAll(wronglyTitled)).toBe(0);
  await app.page.getByRole('searchbox').hover();
  await expect.poll(() => pointedAt.count()).toBe(0);
});

it('shows previews with badges, enlarged by whole numbers or reduced, even beside a file too heavy to draw', async () => {
  const app = await launch([REPORTS]);
  await app.option('font.ric').locator('.badge-font').waitFor();
  await app.option('frames.ric').locator('.badge-animation').waitFor();
  const enlargement = async (name: string) =>
    (await app.thumbnail(`${name}.ric`))!.width / preview(parseRic(reportBytes(name))).bitmap.width;
  expect([await enlargement('desc-mismatch'), await enlargement('frames')]).toEqual([1, 6]);
  await app.page.getByLabel('Thumbnail size').fill('208');
  await expect.poll(() => enlargement('desc-mismatch')).toBe(2);
  await app.page.getByLabel('Thumbnail size').fill('104');

  const shape = op.circle({ options: Option.fill | Option.xor, x: 0, y: 0, radius: 4095 });
  const huge = writeRic({ ops: [op.line({ x1: 0, y1: 0, x2: 4095, y2: 4095 })] });
  await app.drop(
    scratch({
      'a-heavy.ric': writeRic({ ops: new Array(300_000).fill(shape) }),
      'b.ric': plain,
      'c-huge.ric': huge,
    }),
  );
  await app.option('b.ric').click();
  await app.shows('b.ric');
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
  expect((await app.thumbnail('c-huge.ric'))!.darkest).toBeLessThan(180);
  await app.select('a-heavy.ric');
  expect(await app.text('.file-strip')).toMatch(/work limit/);
  await app.openSection('Records');
  await app.page.getByRole('listbox', { name: 'Records' }).press('End');
  await app.page.locator('#record-299999').waitFor();
});
