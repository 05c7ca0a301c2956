import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch } from '../support/e2e';
import { ROOT } from '../support/fixtures';

const making = (path: string) => join(ROOT, 'test/fixtures/making', path);

it('imports a sheet of frames, a folder of images and an EV3 project', async () => {
  const app = await launch();
  const open = async (path: string) => {
    await app.answerDialogs(making(path));
    await app.menu('File', 'Open…');
  };
  const status = () => app.text('dialog [role=status]');

  await open('sprite-sheet/a.png');
  await app.page.getByLabel('Make').selectOption({ label: 'A sheet of frames' });
  await app.page.getByLabel('Frame height').first().fill('12');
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
});
