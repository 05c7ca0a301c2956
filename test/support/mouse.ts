import type { Locator } from 'playwright-core';
import type { App } from './app';
import { tool } from './system';

type Spot = readonly [x: number, y: number];

/** The X server's own mouse, which the app cannot tell from a person's. */
export function realMouse(app: App) {
  const dragOnPage = async (path: Spot[], button = '1') => {
    const { x, y, height } = await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getContentBounds(),
    );
    const top = y + height - (await app.page.evaluate(() => innerHeight));
    const [first, ...rest] = path.map((spot) => [
      'mousemove',
      String(Math.floor(x + spot[0])),
      String(Math.floor(top + spot[1])),
      'sleep',
      '0.03',
    ]);
    const released = await app.page.evaluateHandle(() => ({
      done: new Promise<void>((resolve) =>
        addEventListener('pointerup', () => setTimeout(resolve), { once: true, capture: true }),
      ),
    }));
    tool('xdotool', [...first, 'mousedown', button, ...rest.flat(), 'mouseup', button]);
    await released.evaluate(({ done }) => done);
  };
  const pixels = async (path: Spot[]) => {
    const [origin, next] = [await app.pointOf(0, 0), await app.pointOf(1, 0)];
    const scale = next[0] - origin[0];
    return path.map(([x, y]): Spot => [origin[0] + x * scale, origin[1] - y * scale]);
  };
  return {
    /** Through pixels of the screen. One alone is a click. */
    drag: async (...path: Spot[]) => dragOnPage(await pixels(path)),
    dragWithRight: async (...path: Spot[]) => dragOnPage(await pixels(path), '3'),
    async dragBy(target: Locator, right: number, down: number) {
      await target.scrollIntoViewIfNeeded();
      const { x, y, width, height } = (await target.boundingBox())!;
      await dragOnPage([
        [x + width / 2, y + height / 2],
        [x + width / 2 + right, y + height / 2 + down],
      ]);
    },
  };
}
