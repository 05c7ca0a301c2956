import { expect, it } from 'vitest';
import { ReadAhead } from '../../renderer/state/read-ahead';

function setUp(sizes: Record<number, number> = {}) {
  const batches: number[][] = [];
  const ahead = new ReadAhead({
    statFiles: async (ids) => ids.map((id) => ({ size: sizes[id] ?? 1, modified: 0 })),
    async readFiles(ids) {
      batches.push(ids);
      return ids.map((id) => ({ bytes: Uint8Array.of(id) }));
    },
  });
  const list = Array.from(
    { length: 250 },
    (_, id) => ({ id, stamp: id, kind: 'ric', onDisk: 'itself' }) as any,
  );
  return { ahead, batches, list };
}

it.each([1, 3, -2])(
  'has each file ready for steps of %i, in few batches, and lets old ones go',
  async (step) => {
    const { ahead, batches, list } = setUp();
    const start = step > 0 ? 0 : 249;
    let steps = 0;
    for (let index = start; list[index + step]; index += step, steps++) {
      await ahead.around(list, index, step, false);
      expect(ahead.bytesOf(list[index + step])).toEqual(Uint8Array.of(index + step));
    }
    expect(batches.length).toBeLessThan(steps / 12);
    expect(list.filter((file) => ahead.bytesOf(file)).length).toBeLessThan(100);
  },
);

it('has nothing of a file that changed, and leaves large files, scripts and a brick alone', async () => {
  const { ahead, batches, list } = setUp({ 2: 1_000_000 });
  list[3].kind = 'script';
  list[4].onDisk = undefined;
  await ahead.around(list.slice(0, 6), 0, 1, true);
  expect(batches).toEqual([[1, 5]]);
  expect([1, 2, 5].map((id) => ahead.bytesOf(list[id])?.[0])).toEqual([1, undefined, 5]);
  expect(ahead.bytesOf({ ...list[1], stamp: 999 })).toBeUndefined();
});
