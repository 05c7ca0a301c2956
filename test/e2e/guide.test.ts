import { expect, it } from 'vitest';
import { launch } from '../support/e2e';

it('opens the guide from the welcome page and from Help, with its pictures, and loads it only then', async () => {
  const app = await launch();
  const isLoaded = () =>
    app.page.evaluate(() => [...document.styleSheets].some(({ href }) => href?.includes('guide')));
  const guide = app.page.getByRole('dialog', { name: 'From a drawing to the robot' });
  await app.resize(720, 480);
  expect(await isLoaded()).toBe(false);

  await app.button('Put a picture on your robot, step by step').click();
  await guide.getByRole('heading', { name: '4. Play it' }).waitFor();
  expect(await isLoaded()).toBe(true);
  expect(await guide.innerText()).not.toContain('Where to go next');
  await expect
    .poll(() =>
      guide.getByRole('img').evaluateAll((all: HTMLImageElement[]) => all.map((img) => img.naturalWidth > 0)),
    )
    .toEqual([true, true, true, true]);

  const unread = () =>
    guide.getByRole('article').evaluate((steps) => steps.scrollHeight - steps.clientHeight - steps.scrollTop);
  expect(await unread()).toBeGreaterThan(1000);
  await app.page.keyboard.press('End');
  await expect.poll(unread).toBeLessThan(2);
  await app.button('Close').click();
  await guide.waitFor({ state: 'detached' });

  // It opens where the reader left it.
  await app.menu('Help', 'From a Drawing to the Robot');
  await expect.poll(unread).toBeLessThan(2);
});
