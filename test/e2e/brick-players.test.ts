import { expect, it } from 'vitest';
import { plugIn } from '../support/bricks';
import { launch } from '../support/e2e';
import { reportBytes } from '../support/fixtures';
import { playerOf } from '../support/players';

it(
  'lists and removes players by keyboard, in the smallest window',
  { tags: ['umockdev', 'gcc'] },
  async () => {
    const others = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`face-${n}.rxe`, playerOf('face.ric')]));
    const { brick, attached } = await plugIn('usb', {
      ...others,
      'face.ric': reportBytes('plain'),
      'Slide show.rxe': playerOf('face.ric', 'cat.ric', 'dog.ric'),
      '<b>.rxe': playerOf('<b>.ric'),
    });
    const app = await launch([], { env: attached.env });
    const { page } = app;
    const focused = () => page.locator(':focus').innerText();
    await app.resize(720, 480);
    await app.menu('Brick', 'Connect…');
    await app.button('Connect').click();
    await app.shows('face.ric');
    await app.button('Back').press('Tab');
    await page.keyboard.press('Enter');

    const rows = page.getByRole('list', { name: 'Players' }).getByRole('listitem');
    await rows.first().waitFor();
    expect((await rows.allInnerTexts()).slice(0, 2)).toEqual([
      expect.stringMatching(/^<b>.rxe\s+It shows nothing.\s+“<b>.ric” is missing/),
      expect.stringMatching(/^Slide show.rxe\s+It plays “face.ric”.\s+“cat.ric” and “dog.ric” are missing/),
    ]);

    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    await expect.poll(focused).toBe('Cancel');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect.poll(() => rows.count()).toBe(6);
    expect(brick.contents['face-1.rxe']).toBeUndefined();
    await expect.poll(focused).toBe('Close');
    const close = (await app.button('Close').boundingBox())!;
    expect(close.y + close.height).toBeLessThan(await page.evaluate(() => innerHeight));
    await page.keyboard.press('Escape');
    await rows.first().waitFor({ state: 'detached' });
  },
);
