import fc from 'fast-check';
import { encloses, SCREEN } from 'ric-core';
import { expect, it } from 'vitest';
import {
  nextZoom,
  panBy,
  pixelAt,
  place,
  toBrick,
  toDevice,
  visiblePart,
  zoomAround,
} from '../../renderer/model/viewport';
import { SEEDED } from '../support/arbitraries';

const side = fc.integer({ min: 300, max: 3000 });
const viewports = fc.record({ width: side, height: side, ratio: fc.constantFrom(1, 1.25, 1.5, 2) });
const corner = fc.integer({ min: -500, max: 0 });
const frames = fc.record({
  left: corner,
  bottom: corner,
  width: fc.integer({ min: 1, max: 8000 }),
  height: fc.integer({ min: 1, max: 8000 }),
});
const viewport = { width: 800, height: 600, ratio: 1 };

it('fits any picture inside the canvas, on whole device pixels', () => {
  fc.assert(
    fc.property(frames, viewports, (frame, canvas) => {
      const placement = place({ zoom: 'fit' }, frame, canvas);
      const { x, y, width, height } = toDevice(frame, placement);
      expect(x >= 0 && y >= 0 && x + width <= canvas.width && y + height <= canvas.height).toBe(true);
      expect(
        [placement.originX, placement.originY, Math.max(placement.scale, 1)].every(Number.isInteger),
      ).toBe(true);
      expect(encloses(visiblePart(frame, placement, canvas), frame)).toBe(true);
    }),
    SEEDED,
  );
});

it('never converts more than the canvas holds', () => {
  fc.assert(
    fc.property(frames, viewports, fc.constantFrom(1 / 8, 1, 3, 64), (frame, canvas, zoom) => {
      const placement = place({ zoom }, frame, canvas);
      const { width } = toDevice(visiblePart(frame, placement, canvas), placement);
      expect(width).toBeLessThanOrEqual(canvas.width + 2 * Math.max(placement.scale, 1));
    }),
    SEEDED,
  );
});

it('zooms around a point', () => {
  const at = { x: 203, y: 417 };
  const before = toBrick(at, place({ zoom: 'fit' }, SCREEN, viewport));
  const after = toBrick(at, place(zoomAround(32, at, { zoom: 'fit' }, SCREEN, viewport), SCREEN, viewport));
  expect([after.x, after.y]).toEqual([expect.closeTo(before.x, 1), expect.closeTo(before.y, 1)]);
});

it('steps below 1× only for a picture that needs it', () => {
  expect(nextZoom(-1, { zoom: 1 }, SCREEN, viewport)).toBeUndefined();
  expect(nextZoom(-1, { zoom: 1 }, { ...SCREEN, width: 4096 }, viewport)).toBe(1 / 2);
  expect(nextZoom(1, { zoom: 64 }, SCREEN, viewport)).toBeUndefined();
});

it('cannot pan the picture out of sight', () => {
  const camera = panBy({ x: 1e6, y: -1e6 }, { zoom: 8 }, SCREEN, viewport);
  expect(pixelAt({ x: 400, y: 299 }, place(camera, SCREEN, viewport))).toEqual({ x: 0, y: 0 });
});
