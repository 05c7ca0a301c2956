import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { countInk, inkBounds, parseRic, renderScreen } from 'ric-core';
import { expect, it } from 'vitest';
import { electronBoundByPermissions, launch } from '../support/e2e';
import { BLANK, editing, ink, press, save, screenIn } from '../support/editing';
import { bytesOf } from '../support/fixtures';
import { scratch, writeTree } from '../support/system';

it('draws by keys, asks before anything would lose that, and offers it back after being killed', async () => {
  const profile = scratch();
  const { app, folder, path } = await editing('a.ric', { 'a.ric': BLANK, 'b.ric': BLANK }, profile);
  // A mouse that rests beside the paper does not say where the pen starts.
  await app.canvas.hover({ position: { x: 2, y: 2 } });
  await press(app, 'Enter', 'ArrowRight', 'Control+ArrowUp', 'Enter', 'Delete');
  await expect.poll(() => ink(app)).toBe(10);

  for (const leave of [
    () => app.option('b.ric').click(),
    () => app.drop(join(folder, 'b.ric')),
    () => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
    () => app.electron.evaluate(({ app: electron }) => electron.quit()),
  ]) {
    await leave();
    await expect.poll(() => app.text('dialog h2')).toBe('Save your changes to “a.ric”?');
    expect(await app.text('dialog button.primary')).toBe('Save');
    await app.button('Cancel').click();
  }

  const unsaved = join(profile, 'unsaved');
  const kept = () =>
    (existsSync(unsaved) ? readdirSync(unsaved) : []).filter((name) => name.endsWith('.json'));
  const workIn = (name: string) => JSON.parse(readFileSync(join(unsaved, name), 'utf8'));
  const inkKept = (name: string) =>
    countInk(renderScreen(parseRic(Buffer.from(workIn(name).bytes, 'base64'))));
  await expect.poll(() => kept().map(inkKept)).toEqual([10]);
  app.electron.process().kill('SIGKILL');
  await once(app.electron.process(), 'exit');

  // A newer draft is offered first. A double click on Discard must not take the older one too.
  const work = workIn(kept()[0]);
  writeTree(unsaved, { 'new.json': JSON.stringify({ ...work, name: 'new.ric', time: work.time + 1 }) });
  const again = await launch([], { profile });
  await again.button('Discard').click();
  await again.page.getByRole('dialog', { name: '“a.ric”' }).waitFor();
  await again.button('Discard').hover();
  await again.page.mouse.down({ clickCount: 2 });
  await again.page.mouse.up({ clickCount: 2 });
  await again.button('Restore').click();
  await again.shows('• a.ric');
  expect(kept()).not.toContain('new.json');
  await save(again, 'a.ric');
  expect(inkBounds(screenIn(path))).toEqual({ left: 50, bottom: 32, width: 2, height: 9 });
  await expect.poll(kept).toEqual([]);
});

it(
  'keeps the edits of a read-only file, and saves them through a link to a folder',
  { tags: ['setpriv'] },
  async () => {
    const folder = scratch({ 'a.ric': BLANK, 'v3/b.ric': BLANK });
    chmodSync(join(folder, 'a.ric'), 0o444);
    symlinkSync('v3', join(folder, 'latest'), 'junction');
    const app = await launch([folder], { executablePath: electronBoundByPermissions() });
    const dot = () => press(app, 'ArrowRight', 'Space');
    await app.shows('a.ric');
    await app.button('Edit').click();
    await app.button('Done').waitFor();
    await dot();
    await app.menu('File', 'Save');
    await expect.poll(() => app.text('.notices')).toContain('“a.ric” was not saved. Permission was denied.');
    await app.shows('• a.ric');
    expect(bytesOf(join(folder, 'a.ric'))).toEqual(BLANK);

    await app.answerDialogs(join(folder, 'latest/x.ric'));
    await app.menu('File', 'Save As…');
    await app.shows('x.ric');
    await app.option('x.ric').first().waitFor();
    expect(await app.canvas.evaluate((canvas) => canvas === document.activeElement)).toBe(true);
    await dot();
    await app.shows('• x.ric');

    rmSync(join(folder, 'v3'), { recursive: true });
    await app.menu('File', 'Reload');
    await expect.poll(() => app.names()).toEqual(['a.ric']);
    await app.menu('File', 'Save');
    await expect.poll(() => app.text('.notices')).toContain('“x.ric” was not saved');
    mkdirSync(join(folder, 'v3'));
    await save(app, 'x.ric');
    expect(countInk(screenIn(join(folder, 'v3/x.ric')))).toBe(2);
  },
);
