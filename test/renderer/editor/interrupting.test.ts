// What comes in the middle of a stroke, or after the file has gone, loses nothing.
import { edited, editing, ink, saveAs } from '../../support/window/editor';
import { createRic, op, writeRic } from 'ric-core';
import { expect, it } from 'vitest';
import type { TestWindow } from '../../support/window/window';

const half = (id: number, x: number) => [
  op.sprite(id, ['#']),
  op.copybits({ spriteId: id, x, width: 1, height: 1 }),
];
const TWO_HALVES = writeRic(createRic([...half(3, 0), ...half(5, 1)]));

it.each([
  ['Done', (w: TestWindow) => w.run('stop-editing')],
  ['Save', (w: TestWindow) => w.run('save')],
  ['Add Frame', (w: TestWindow) => w.run('add-frame')],
  ['closing the window', (w: TestWindow) => w.close()],
])('%s gives way to the question about the stroke that it ends', async (_, interrupt) => {
  const w = await editing({ 'a.ric': TWO_HALVES });
  await w.act(() => w.editor.pen.press({ at: { x: 9, y: 9 }, isRightButton: false, reach: 1 }));
  await interrupt(w);
  await w.answer('edit');
  expect([edited(w), ink(w), w.notices, w.files]).toEqual(['• a.ric', 3, [], { 'a.ric': TWO_HALVES }]);
});

it.each([
  ['Close Files', (w: TestWindow) => w.run('close-files')],
  ['opening another file', (w: TestWindow) => w.open('b.ric')],
  ['closing the window', (w: TestWindow) => w.close()],
])('%s asks about a saved picture whose file has gone unnoticed', async (_, leave) => {
  const w = await editing({ 'a.ric': TWO_HALVES, 'b.ric': TWO_HALVES });
  await w.drag([0, 0]);
  await w.run('save');
  // The watcher's news of the save would have the file looked at.
  await w.wait(1000);
  await w.outside((disk) => disk.unnoticed(() => disk.remove('a.ric')));
  await leave(w);
  expect([w.question?.text, w.isClosed]).toEqual([expect.stringContaining('the only copy'), false]);
});

it('goes on after Save As, when the deleted file that it came from is back', async () => {
  const w = await editing({ 'a.ric': TWO_HALVES });
  await w.outside((disk) => disk.remove('a.ric'));
  await w.run('save');
  await saveAs(w, 'b.ric');
  expect(edited(w)).toBe('b.ric');
});
