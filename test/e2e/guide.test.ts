import { expect, it } from 'vitest';
import { launch } from '../support/e2e';

it('loads the guide when it is asked for, with its pictures, and keeps it beside the drawing', async () => {
  const app = await launch();
  const isLoaded = () =>
    app.page.evaluate(() => [...document.styleSheets].some(({ href }) => href?.includes('guide')));
  const guide = app.page.getByRole('region', { name: 'From a drawing to the robot' });
  const inspector = app.page.getByRole('region', { name: 'Inspector' });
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
  const picture = guide.getByRole('img').first();
  await picture.click();
  const widths = [picture, app.page.locator('dialog img')].map((image) =>
    image.evaluate(({ clientWidth }) => clientWidth),
  );
  expect(await widths[1]).toBeGreaterThan(await widths[0]);
  await app.page.keyboard.press('Escape');

  await app.menu('File', 'New Picture');
  await app.button('Done').waitFor();
  await app.page.keyboard.press('m');
  await app.page.mouse.click(...(await app.pointOf(2, 0)));
  await expect.poll(() => app.page.title()).toContain('•');
  const [canvas, pane] = [(await app.canvas.boundingBox())!, (await guide.boundingBox())!];
  expect(canvas.x + canvas.width).toBeLessThanOrEqual(pane.x);
  expect(pane.x + pane.width).toBe(await app.page.evaluate(() => innerWidth));
  await app.button('Done').click();
  await app.button("Don't Save").click();

  const unread = () =>
    guide.getByRole('article').evaluate((steps) => steps.scrollHeight - steps.clientHeight - steps.scrollTop);
  expect(await unread()).toBeGreaterThan(1000);
  await guide.getByRole('article').hover();
  await app.page.mouse.wheel(0, 10_000);
  await expect.poll(unread).toBeLessThan(2);
  const place = () => guide.getByRole('article').evaluate((steps) => steps.scrollTop);
  const left = await place();
  await app.button('Close the guide').click();
  await guide.waitFor({ state: 'detached' });

  // It opens where the reader left it, in the inspector's place.
  await app.page.locator('.welcome').getByRole('button', { name: /gauge/i }).first().click();
  await inspector.waitFor();
  await app.menu('Help', 'From a Drawing to the Robot');
  await expect.poll(place).toBe(left);
  expect(await inspector.count()).toBe(0);
  await app.button('Close the guide').click();
  await inspector.waitFor();
});
