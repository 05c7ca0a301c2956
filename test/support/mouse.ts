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
    const heard = await app.page.evaluateHandle(() => {
      const [events, listening] = [[] as PointerEvent[], new AbortController()];
      for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
        addEventListener(type, (event) => events.push(event), { capture: true, signal: listening.signal });
      return { events, listening };
    });
    // Chromium drops a move if the next is already waiting, so each step waits until the page has had it.
    const step = async (type: string, spot: Spot, ...action: string[]) => {
      tool('xdotool', ['mousemove', String(x + spot[0]), String(top + spot[1]), ...action]);
      await app.page.waitForFunction(
        ([{ events }, wanted, [left, down]]) =>
          events
            .splice(0)
            .some((event) => event.type === wanted && Math.hypot(event.x - left, event.y - down) < 1),
        [heard, type, spot] as const,
      );
    };
    const spots = path.map(([left, down]): Spot => [Math.floor(left), Math.floor(down)]);
    await step('pointerdown', spots[0], 'mousedown', button);
    for (const [before, spot] of spots.slice(1).entries())
      if (String(spot) !== String(spots[before])) await step('pointermove', spot);
    await step('pointerup', spots.at(-1)!, 'mouseup', button);
    await heard.evaluate(({ listening }) => listening.abort());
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
