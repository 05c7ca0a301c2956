import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { dragOut } from '../../electron/files/drag-out';
import { watching } from '../support/faulty-disk';
import { scratch } from '../support/system';

const app = vi.hoisted(() => ({ getPath: vi.fn(), once: vi.fn() }));
vi.mock('electron', () => ({ app, nativeImage: { createFromBuffer: () => undefined } }));
vi.mock('node:fs', async (original) => (await import('../support/faulty-disk')).faulty(await original()));

it('drags a whole copy or says why not, and quits quietly if the copy cannot be removed', async () => {
  app.getPath.mockReturnValue(scratch());
  const bytes = new Uint8Array(1000).fill(7);
  const collection: any = { filesById: new Map([[1, { name: 'a.ric' }]]) };
  const startDrag = vi.fn();
  const drag = () =>
    dragOut({ startDrag } as any, collection, {
      files: [{ id: 1, made: { format: 'png', bytes } }],
      icon: bytes,
    });
  await drag();
  const { calls } = (await watching(undefined, drag)).seen;
  expect(calls).toContain('writeSync');

  for (const at of calls.keys()) {
    for (const fault of ['fails', 'short', 'fills', 'crashes'] as const) {
      startDrag.mockClear();
      const { result } = await watching({ at, fault, share: 0.4 }, drag);
      const dragged = startDrag.mock.calls.map(([{ file }]) => new Uint8Array(readFileSync(file)));
      expect(dragged).toEqual(result ? [] : [bytes]);
      if (result) expect(result.problem).toContain('“a.png” cannot be dragged');
    }
  }

  const [[, quit]] = app.once.mock.calls;
  const { seen } = await watching({ at: 0, fault: 'fails', share: 1 }, async () => quit());
  expect(seen.calls).toEqual(['rmSync']);
});
