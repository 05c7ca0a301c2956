import { openWindow, type TestWindow } from '../support/window/window';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import {
  bar,
  costumesOf,
  EDITOR_PROJECTS,
  IMAGE_ZIP,
  SCRATCH_FILES,
  zipHidingLast,
  zipStating,
} from '../support/archives';
import { reportBytes } from '../support/fixtures';

const plain = reportBytes('plain');
const queued = (w: TestWindow) => w.app.dialogs.state.imports.map(({ name }) => name);

it('imports the images of a zip that is opened, chosen or dropped without a path', async () => {
  const names = ['walk1.png', 'walk2.PNG', 'walk10.png', 'step1.png'];
  const w = await openWindow({ 'a.zip': IMAGE_ZIP, 'a.ric': plain }, { open: 'a.ric' });
  w.answerDialogs('a.zip');
  await w.run('import-images');
  await w.open('a.zip');
  await w.act(({ ipc }) => ipc.openBytes({ title: 'Dropped', files: [{ name: 'b', bytes: IMAGE_ZIP }] }));
  expect([queued(w), w.names, w.notices]).toEqual([[...names, ...names, ...names], ['a.ric'], []]);
  expect(w.app.dialogs.state.imports[2].bytes).toEqual(bar(3));
});

it('shows a zip with RIC files in the gallery, without its images', async () => {
  const w = await openWindow({ 'a.zip': zipSync({ 'a.png': bar(1), 'b.ric': plain }) }, { open: 'a.zip' });
  expect([queued(w), w.names, w.notices]).toEqual([[], ['b.ric'], []]);
});

it.each(Object.keys(SCRATCH_FILES))('imports the costumes of %s in their order', async (name) => {
  const w = await openWindow(SCRATCH_FILES, { open: name });
  expect(queued(w)).toEqual(costumesOf(name).map((costume) => `${costume}.png`));
});

it.each(EDITOR_PROJECTS)(
  'says how to export from %s, and imports the next file',
  async (name, advice, bytes) => {
    const w = await openWindow({ [name]: bytes, 'z.png': bar(1) }, { open: [name, 'z.png'] });
    expect([w.notices, queued(w)]).toEqual([[expect.stringContaining(advice)], ['z.png']]);
  },
);

it.each([
  ['a.ev3', 'rgf', '4 MiB'],
  ['a.zip', 'png', '32 MiB'],
])('refuses the huge entries of %s unread, and imports the next', async (name, extension, limit) => {
  const files = Object.fromEntries([1, 2, 3, 4, 5, 6].map((at) => [`${at}.${extension}`, bar(at)]));
  const w = await openWindow({ [name]: zipStating(files, Array(5).fill(120e6)) }, { open: name });
  expect(queued(w)).toEqual([`6.${extension}`]);
  expect(w.notices).toEqual([
    ...[1, 2, 3].map((at) =>
      expect.stringMatching(`“${at}.${extension}” cannot be imported. .* limit of ${limit}`),
    ),
    '2 more files cannot be imported either.',
  ]);
});

it('says that a damaged directory may hide files', async () => {
  const files = {
    'a.zip': zipHidingLast({ 'a.ric': plain, 'b.ric': plain }),
    'b.zip': zipHidingLast({ 'a.png': bar(1), 'b.png': bar(2) }),
  };
  const w = await openWindow(files, { open: 'a.zip' });
  expect(w.names).toEqual(['a.ric', 'a.zip']);
  await w.select('a.zip');
  expect(w.shown).toMatchObject({ problem: expect.stringContaining('some may be missing') });
  await w.open('b.zip');
  expect([queued(w), w.notices]).toEqual([['a.png'], [expect.stringContaining('some may be missing')]]);
});
