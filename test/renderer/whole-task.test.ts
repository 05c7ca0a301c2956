import { openWindow } from '../support/window/window';
import { bitmapToRic } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { drawn } from '../support/documents';

const A = ['#...', '....', '...#'];
const B = ['####', '....', '#..#'];
const FILES = { 'a.ric': bitmapToRic(drawn(A)), 'b.ric': bitmapToRic(drawn(B)) };

it('shows a lone file, and follows its folder', async () => {
  const w = await openWindow(FILES, { open: 'b.ric' });
  expect([w.names, w.art()]).toEqual([['a.ric', 'b.ric'], B]);
  await w.outside((disk) => disk.put('b.ric', FILES['a.ric']));
  expect(w.art()).toEqual(A);
  await w.outside((disk) => disk.remove('b.ric'));
  expect([w.names, w.notices]).toEqual([['a.ric'], ['“b.ric” was moved away or deleted.']]);
});

it('steps to a picture, draws on it, and saves it when asked', async () => {
  const w = await openWindow(FILES, { open: '.' });
  expect([w.names, w.art()]).toEqual([['a.ric', 'b.ric'], A]);
  await w.run('next-file');
  expect(w.art()).toEqual(B);

  await w.run('edit');
  await w.drag([0, 1], [2, 1]);
  await w.run('stop-editing');
  expect(w.question?.title).toBe('Save your changes to “b.ric”?');
  expect(w.files).toEqual(FILES);
  await w.answer('save');
  expect(w.draft).toBeUndefined();
  expect(w.files['a.ric']).toEqual(FILES['a.ric']);

  const next = await openWindow({}, { main: w.main, open: 'b.ric' });
  expect([next.question, next.art()]).toEqual([undefined, ['####', '###.', '#..#']]);
});

it('goes back to the folder when the brick is lost, and says why', async () => {
  const w = await openWindow(FILES, { open: '.' });
  w.plugIn({ 'robot.ric': FILES['b.ric'] });
  await w.act(({ ipc }) => ipc.connectBrick({}));
  await w.run('browse-brick');
  expect([w.names, w.art()]).toEqual([['robot.ric'], B]);

  await w.unplug();
  expect(w.notices).toEqual([expect.stringContaining('The connection to the brick was lost')]);
  expect([w.names, w.art()]).toEqual([['a.ric', 'b.ric'], A]);
});
