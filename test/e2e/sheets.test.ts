import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch } from '../support/e2e';
import { ROOT } from '../support/fixtures';

const making = (path: string) => join(ROOT, 'test/fixtures/making', path);

it('imports a sheet of frames, a folder of images and an EV3 project, and makes fonts of a sheet and a WOFF2', async () => {
  const app = await launch();
  const open = async (path: string) => {
    await app.answerDialogs(making(path));
    await app.menu('File', 'Open…');
  };
  const status = () => app.text('dialog [role=status]');

  await open('sprite-sheet/a.png');
  await app.page.getByLabel('Make').selectOption({ label: 'A sheet of frames' });
  await expect.poll(status).toContain('(image: 16×12) · 3 frames');
  await app.page.getByLabel('Frame width').first().fill('15');
  await expect.poll(() => app.text('dialog')).toContain('does not divide');
  await app.page.getByLabel('Frame width').first().fill('16');
  await expect.poll(status).toContain('(image: 16×12) · 3 frames');
  await app.button('Cancel').click();

  await open('image-folder/a');
  await expect.poll(() => app.text('dialog')).toContain('step0.png, 1 of 3');
  await app.button('Cancel').click();

  await open('ev3-project/a.ev3');
  await expect.poll(() => app.text('dialog')).toContain('Import Box.rgf');
  await expect.poll(status).toContain('100×64 pixels');
  await app.button('Cancel').click();

  const field = (label: string) => app.page.getByLabel(label, { exact: true });
  const chooseFont = async (path: string) => {
    await app.answerDialogs(making(path));
    await app.button('From a File…').click();
  };
  await app.menu('File', 'New Font…');
  await chooseFont('sheet-grid-lines/a.png');
  await expect.poll(status).toContain('Lines 6 high');
  expect(await field('Cell width').inputValue()).toBe('5');
  await field('Cell width').fill('7');
  await expect.poll(status).toContain('Cells of 7×6 do not fill');

  await app.button('Cancel').click();
  await app.menu('File', 'New Font…');
  await chooseFont('thin-font/a.woff2');
  await expect.poll(status).toContain('It lacks');
});
