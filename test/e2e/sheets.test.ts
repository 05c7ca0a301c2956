import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch } from '../support/e2e';
import { ROOT } from '../support/fixtures';

const making = (path: string) => join(ROOT, 'test/fixtures/making', path);

it('imports a sheet of frames, and makes fonts of a sheet and a WOFF2', async () => {
  const app = await launch([making('sprite-sheet/a.png')]);
  const status = () => app.text('dialog [role=status]');

  await app.page.getByLabel('Make').selectOption({ label: 'A sheet of frames' });
  await expect.poll(status).toContain('(image: 16×12) · 3 frames');
  await app.page.getByLabel('Frame width').first().fill('15');
  await expect.poll(() => app.text('dialog')).toContain('does not divide');
  await app.page.getByLabel('Frame width').first().fill('16');
  await expect.poll(status).toContain('(image: 16×12) · 3 frames');
  await app.button('Cancel').click();

  const field = (label: string) => app.page.getByLabel(label, { exact: true });
  await app.answerDialogs(making('thin-font/a.woff2'));
  await app.menu('File', 'Import…');
  await expect.poll(() => app.text('dialog')).toMatch(/New font[^]*a\.woff2/);
  await expect.poll(status).toContain('It lacks');

  await app.answerDialogs(making('sheet-grid-lines/a.png'));
  await app.button('From a File…').click();
  await expect.poll(status).toContain('Lines 6 high');
  expect(await field('Cell width').inputValue()).toBe('5');
  await field('Cell width').fill('7');
  await expect.poll(status).toContain('Cells of 7×6 do not fill');
});
