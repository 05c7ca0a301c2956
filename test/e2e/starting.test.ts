import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { APP_FOLDER } from '../support/app';
import { launch } from '../support/e2e';
import { reportPath } from '../support/fixtures';
import { scratch } from '../support/system';

/** Words that survive minifying, by which heavy code is known in whichever file it lands. */
const HEAVY = {
  'the image engine': 'MagickImage',
  resvg: '__wbindgen',
  'the font for SVG': 'svg-font.ttf',
  fontkit: 'Unknown font format',
  'the WOFF2 decoder': 'Failed to decompress the font data',
  diff: 'maxEditLength',
  CodeMirror: 'cm-content',
  'the player': 'MindstormsNXT',
};

const heavyIn = (paths: string[]) => {
  const code = paths.map((path) => readFileSync(path, 'utf8')).join();
  return Object.entries(HEAVY).flatMap(([name, mark]) => (code.includes(mark) ? [name] : []));
};

it('shows a picture without loading a heavy library, the editor or any code for a device, and leaves V8 its own heap limits', async () => {
  const app = await launch([reportPath('plain')]);
  await app.shows('plain.ric');
  await app.thumbnail('plain.ric');
  const devtools = await app.page.context().newCDPSession(app.page);
  const scripts: string[] = app.page.workers().map((worker) => worker.url());
  devtools.on('Debugger.scriptParsed', ({ url }) => url.includes('/assets/') && scripts.push(url));
  await devtools.send('Debugger.enable');
  expect(scripts.filter((url) => /editor|draft|dialog|(converter|importer)\.worker/.test(url))).toEqual([]);
  expect(scripts.filter((url) => /assets\/viewer-/.test(url))).toHaveLength(1);

  const inMain = await app.electron.evaluate(() =>
    Object.keys((process as any).mainModule.constructor._cache),
  );
  expect(inMain.filter((path) => /chunk-main/.test(path))).toHaveLength(1);
  expect(inMain.filter((path) => /chunk-(session|usb|brick|engine|dist)|\.node$/.test(path))).toEqual([]);

  const inPage = scripts.map((url) => join(APP_FOLDER, 'renderer/assets', basename(url)));
  expect(heavyIn([...inPage, ...inMain.filter((path) => path.endsWith('.cjs'))])).toEqual([]);
  const all = readdirSync(APP_FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.c?js$/.test(name),
  );
  expect(heavyIn(all.map((name) => join(APP_FOLDER, name)))).toEqual(Object.keys(HEAVY));

  // With a tight heap, V8's compilers fill a small thread pool waiting for the page's thread to collect garbage,
  // while that thread waits for a font from the same pool. The window then freezes for good.
  expect(await app.electron.evaluate(({ app }) => app.commandLine.getSwitchValue('js-flags'))).toBe('');
});

it('shows the picture before its surroundings, which move nothing and get the keys that came early', async () => {
  const bytes = readFileSync(reportPath('plain'));
  const app = await launch([join(scratch({ 'a.ric': bytes, 'b.ric': bytes, 'c.ric': bytes }), 'a.ric')]);
  await app.files.waitFor();
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await app.page.route(/late-parts-.*\.js$/, (route) => released.then(() => route.continue()));
  await app.page.reload({ waitUntil: 'commit' });
  await app.page.getByText('1 of 3').waitFor();
  await app.canvas.waitFor();
  const place = await app.canvas.boundingBox();
  expect(await app.page.locator('.side-pane *').count()).toBe(0);

  await app.page.keyboard.press('End');
  await app.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()!.getMenuItemById('focus-filter')!.click(),
  );
  release();
  await app.shows('c.ric');
  await app.page.locator('[type=search]:focus').waitFor();
  await app.page.getByRole('tab', { name: 'Details' }).waitFor();
  expect(await app.canvas.boundingBox()).toEqual(place);
});
