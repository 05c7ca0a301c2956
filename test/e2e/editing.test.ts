import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { arg, countInk, createRic, inkBounds, op, parseRic, renderScreen, writeRic } from 'ric-core';
import { expect, it } from 'vitest';
import { requestChannel } from '../../electron/ipc/channels';
import { copiedImageSize } from '../support/clipboard';
import { launch } from '../support/e2e';
import { BLANK, editing, ink, press, save, screenIn, WITH_MOUSE } from '../support/editing';
import { bytesOf, reportBytes } from '../support/fixtures';
import { realMouse } from '../support/mouse';
import { art } from '../support/pictures';
import { scratch } from '../support/system';

it('draws a face, saves it, and goes on with its history', WITH_MOUSE, async () => {
  const path = join(scratch(), 'face.ric');
  const app = await launch();
  const mouse = realMouse(app);
  await app.button('New picture').click();
  await app.button('Done').waitFor();
  await expect.poll(() => app.text('main')).not.toMatch(/sprite|record/i);

  await mouse.drag([40, 22], [50, 16], [60, 22]);
  await expect.poll(() => ink(app)).toBe(21);
  await app.shows('• Untitled.ric');
  await press(app, 'c');
  await mouse.drag([25, 7], [74, 56]);
  await press(app, 'p', ']', ']');
  await mouse.drag([40, 40]);
  await mouse.drag([90, 5]);
  await mouse.dragWithRight([90, 5]);
  await press(app, 's');
  await mouse.drag([38, 38], [42, 42]);
  await press(app, 'Control+c');
  await expect.poll(() => copiedImageSize(app)).toEqual({ width: 5, height: 5 });
  await mouse.drag([40, 40], [50, 40], [60, 40]);
  const oneEyed = await ink(app);
  await press(app, 'Control+v');
  await expect.poll(() => ink(app)).toBe(oneEyed + 9);
  await press(app, 't');
  await mouse.drag([1, 1]);
  await app.page.keyboard.type('Hi\n');

  await app.answerDialogs(path);
  await save(app, 'face.ric');
  const screen = renderScreen(parseRic(bytesOf(path)), { firmware: 'lego' });
  await expect.poll(() => app.art()).toEqual(art(screen));
  expect(
    [
      [40, 40],
      [60, 40],
      [50, 16],
      [25, 32],
      [1, 4],
      [90, 5],
    ].map(([x, y]) => screen.get(x, y)),
  ).toEqual([true, true, true, true, true, false]);

  await app.option('face.ric').waitFor();
  await press(app, ...new Array<string>(7).fill('Control+z'));
  await expect.poll(() => ink(app)).toBe(21);
  await press(app, 'Control+z');
  await save(app, 'face.ric');
  await expect.poll(() => bytesOf(path)).toEqual(BLANK);
});

it('builds a working gauge from nothing', WITH_MOUSE, async () => {
  const { app, path, mouse } = await editing('gauge.ric', { 'gauge.ric': BLANK });
  const add = (label: string) => app.page.getByLabel('Add a record').selectOption({ label });
  const field = (name: string) => app.page.getByRole('spinbutton', { name, exact: true });
  await app.showInspector();
  await app.button('Add shapes, or see how it is stored').click();
  await add('Circle');
  await field('radius').fill('5000');
  expect(await app.text('.refusal')).toBe('A whole number from 0 to 4095');
  await mouse.drag([70, 32], [80, 32]);
  await expect.poll(() => field('radius').inputValue()).toBe('30');

  await add('Varmap');
  await field('Output 1').fill('30');
  await mouse.dragBy(app.page.locator('.varmap-editor circle').last(), 0, 18);
  await expect.poll(() => field('Output 2').inputValue()).toBe('71');
  await add('Line');
  await app.page.getByLabel('Kind of x2').selectOption('mapped');
  await field('Parameter 0').fill('100');
  await save(app, 'gauge.ric');

  expect(parseRic(bytesOf(path)).ops.at(-1)).toEqual(op.line({ x1: 50, y1: 12, x2: arg(0, 2), y2: 44 }));
  await expect.poll(() => app.art()).toEqual(art(screenIn(path, [100])));
  expect([screenIn(path, [0]).get(30, 44), screenIn(path, [100]).get(71, 44)]).toEqual([true, true]);
});

it('offers unsaved work back after being killed', WITH_MOUSE, async () => {
  const profile = scratch();
  const { app, path, mouse } = await editing('a.ric', { 'a.ric': BLANK }, profile);
  await mouse.drag([10, 10], [29, 10]);
  const kept = () =>
    (existsSync(join(profile, 'unsaved')) ? readdirSync(join(profile, 'unsaved')) : []).filter((name) =>
      name.endsWith('.json'),
    );
  const inkKept = (name: string) => {
    const { bytes } = JSON.parse(readFileSync(join(profile, 'unsaved', name), 'utf8'));
    return countInk(renderScreen(parseRic(Buffer.from(bytes, 'base64'))));
  };
  await expect.poll(() => kept().map(inkKept)).toEqual([20]);
  app.electron.process().kill('SIGKILL');
  await once(app.electron.process(), 'exit');

  const again = await launch([], { profile });
  await again.button('Restore').click();
  await again.shows('• a.ric');
  await save(again, 'a.ric');
  expect(inkBounds(screenIn(path))).toEqual({ left: 10, bottom: 10, width: 20, height: 1 });
  await expect.poll(kept).toEqual([]);
});

it('draws by keys, and asks before anything would lose that', async () => {
  const { app, folder, path } = await editing('a.ric', { 'a.ric': BLANK, 'b.ric': reportBytes('plain') });
  // A mouse that rests beside the paper does not say where the pen starts.
  await app.canvas.hover({ position: { x: 2, y: 2 } });
  await press(app, 'Enter', 'ArrowRight', 'Control+ArrowUp', 'Enter', 'Delete');
  await expect.poll(() => ink(app)).toBe(10);

  for (const leave of [
    () => app.option('b.ric').click(),
    () => app.drop(join(folder, 'b.ric')),
    () => app.menu('File', 'Close Files'),
    () => app.menu('File', 'New Picture'),
    () => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
    () => app.electron.evaluate(({ app: electron }) => electron.quit()),
  ]) {
    await leave();
    await expect.poll(() => app.text('dialog h2')).toBe('Save your changes to “a.ric”?');
    await app.button('Cancel').click();
  }

  writeFileSync(path, reportBytes('font'));
  await expect.poll(() => app.text('.notices')).toContain('has changed on disk');
  expect(await ink(app)).toBe(10);
  await app.menu('File', 'Save');
  await app.button('Cancel').click();
  expect(bytesOf(path)).toEqual(reportBytes('font'));

  renameSync(folder, `${folder}-pulled`);
  await app.menu('File', 'Save');
  await expect.poll(() => app.text('.notices')).toContain('Your edits are still here.');
  renameSync(`${folder}-pulled`, folder);
  await app.option('b.ric').click();
  await app.page.locator('dialog button.primary').click();
  await app.button('Replace').click();
  await app.shows('b.ric');
  expect(inkBounds(screenIn(path))).toEqual({ left: 50, bottom: 32, width: 2, height: 9 });
});

it("follows a script as it is typed, and keeps its comments and line ends through the other views' edits", async () => {
  const script = '// Mine\r\nline(0, 0, 0,  9, 0); // floor\r\n';
  const { app, path } = await editing('a.rs', { 'a.rs': script });
  await app.page.getByRole('tab', { name: 'Source' }).click();
  await app.page.locator('.cm-content').click();
  await press(app, 'Control+End');
  await app.page.keyboard.type('pix');
  await app.page.locator('.cm-lintRange-error').waitFor();
  await app.page.locator('.cm-tooltip-autocomplete').getByText('pixel').waitFor();
  // CodeMirror ignores a key that comes as the list opens, so its clock is put forward.
  await app.page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 1000;
  });
  const [list, box] = await Promise.all(
    ['.cm-tooltip-autocomplete', '.code-view'].map((name) => app.page.locator(name).boundingBox()),
  );
  expect(list!.x >= box!.x && list!.x + list!.width <= box!.x + box!.width).toBe(true);
  await press(app, 'Tab');
  for (const value of ['0', '5', '6']) await press(app, value, 'Tab');
  await press(app, '0');
  await expect.poll(() => ink(app)).toBe(11);

  await app.page.getByRole('tab', { name: 'Details' }).click();
  await app.openSection('Records');
  await app.page.getByRole('option', { name: /^0 line/ }).click();
  await app.page.getByRole('spinbutton', { name: 'x2' }).fill('19');
  await app.button('Delete the record').click();
  await expect.poll(() => app.text('dialog')).toContain('The comment that goes with “line” is removed too.');
  await app.button('Cancel').click();
  await save(app, 'a.rs');
  expect(readFileSync(path, 'utf8')).toBe(`${script.replace(' 9', ' 19')}pixel(0, 5, 6, 0);`);
});

it('warns before the source of a file that RICScript cannot express is typed in, and keeps its damaged end', async () => {
  const damaged = new Uint8Array([...writeRic(createRic([op.pixel({ x: 1, y: 1 })])), 7]);
  const { app, folder } = await editing('a.ric', { 'a.ric': damaged });
  await press(app, 'Space');
  await app.page.getByRole('tab', { name: 'Source' }).click();
  await app.button('Edit the source anyway').waitFor();
  await app.answerDialogs(join(folder, 'b.ric'));
  await app.menu('File', 'Save As…');
  await app.shows('b.ric');
  expect([screenIn(join(folder, 'b.ric')).get(50, 32), bytesOf(join(folder, 'b.ric')).at(-1)]).toEqual([
    true,
    7,
  ]);
  expect(bytesOf(join(folder, 'a.ric'))).toEqual(damaged);
});

it('keeps an opened folder open when something new is saved into it', async () => {
  const folder = scratch({ 'a.ric': BLANK, 'deep/b.ric': BLANK });
  const app = await launch([folder]);
  await app.shows('a.ric');
  await app.button('Edit').click();
  await app.button('Invert').click();
  await app.answerDialogs(join(folder, 'c.ric'));
  await app.menu('File', 'Save As…');
  await app.shows('c.ric');
  await expect.poll(() => app.names()).toEqual(['a.ric', 'b.ric', 'c.ric']);
  await app.button('Undo').click();
  await app.shows('• c.ric');
});

it('starts editing once a file has arrived, if that was asked for meanwhile', async () => {
  const folder = scratch({ 'a.ric': BLANK });
  const app = await launch([folder]);
  await app.shows('a.ric');
  await app.button('Edit').click();
  await app.button('Done').click();
  await app.page.locator('.stage-busy').waitFor({ state: 'detached' });
  // From now on the disk answers only when it is let.
  const changed = reportBytes('plain');
  await app.electron.evaluate(
    ({ BrowserWindow }, { channel, bytes }) => {
      const isLet = new Promise((go) => ((globalThis as any).letGo = go));
      BrowserWindow.getAllWindows()[0].webContents.ipc.handle(channel, (_, ids: number[]) =>
        isLet.then(() => ids.map(() => ({ bytes: Uint8Array.from(bytes) }))),
      );
    },
    { channel: requestChannel('readFiles'), bytes: [...changed] },
  );
  writeFileSync(join(folder, 'a.ric'), changed);
  await app.page.locator('.stage-busy').waitFor();
  await app.button('Edit').click();
  await app.electron.evaluate(() => (globalThis as any).letGo());
  await app.button('Done').waitFor();
  await expect.poll(() => ink(app)).toBe(8);
});
