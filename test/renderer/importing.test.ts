import { openWindow, type TestWindow } from '../support/window/window';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { frameTimesOf, parseRic, renderPicture, renderScreen } from 'ric-core';
import { toCHeader, toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { ImporterJobs } from '../../renderer/workers/importer.worker';
import { lettered } from '../support/animations';
import { bytesOf, INPUTS, report, reportBytes, ROOT } from '../support/fixtures';

const PLAIN_ART = ['####....', '....####'];
const plain = reportBytes('plain');
const making = (path: string) => bytesOf(join(ROOT, 'test/fixtures/making', path));
const queued = (w: TestWindow) => w.app.dialogs.state.imports.map(({ name }) => name);
const proposed = (w: TestWindow) => w.main.nativeDialogs.shown.at(-1)!.proposed;

it('compiles a script, follows it and its images, and saves it as a RIC', async () => {
  const script = 'desc(0,8,2);\nsprite(1,import("art/a.png"));\ncopybits(0,1,0,0,8,2,0,0);';
  const pngOf = (name: string) => toPng(renderPicture(report(name)));
  const w = await openWindow({ 'a.rs': script, 'art/a.png': pngOf('frames') }, { open: 'a.rs' });
  expect(w.art()).toEqual(['########', '########']);
  await w.outside((disk) => disk.put('art/a.png', pngOf('plain')));
  expect(w.art()).toEqual(PLAIN_ART);

  w.answerDialogs('a.ric');
  await w.run('save-as-ric');
  expect(w.files['a.ric']).toEqual(plain);

  await w.outside((disk) => disk.put('a.rs', script.replace('art/', '../')));
  expect(w.app.display.picture!.outdatedBy?.problem).toMatch(
    /Line 2, column 17: cannot import "..\/a.png". A script may import only files in or below/,
  );
  expect(w.art()).toEqual(PLAIN_ART);
});

it('opens a byte array', async () => {
  const w = await openWindow({ 'a.h': toCHeader(plain, 'a.ric') }, { open: 'a.h' });
  expect(w.art()).toEqual(PLAIN_ART);
});

it('opens programs and archives like folders, and keeps the gallery when a file cannot be opened', async () => {
  const files = {
    'a.nxc': bytesOf(join(INPUTS, 'several-arrays/a.nxc')),
    'a/p.zip': zipSync({ 'in/p.rbtx': zipSync({ 'sixteen_letters_.ric': plain }) }),
    'a/other.zip': zipSync({ 'a.txt': plain }),
    'notes.doc': 'x',
    'none/a.txt': '',
  };
  const w = await openWindow(files, { open: ['a.nxc', 'a'] });
  const names = ['pic0.ric', 'pic1.ric', 'sixteen_letters_.ric'];
  expect(w.names).toEqual(names);
  for (const path of ['notes.doc', 'a/other.zip', 'none']) {
    await w.open(path);
    expect(w.notices.at(-1)).toContain(`“${path.replace('a/', '')}” cannot be opened.`);
    expect(w.names).toEqual(names);
  }

  await w.select(names[2]);
  w.answerDialogs('ü.ric');
  await w.run('save-as-ric');
  await w.wait(10_000);
  expect(w.notices.at(-1)).toContain('Saved “ü.ric”. A brick cannot use this name');
  expect([proposed(w), w.files['ü.ric']]).toEqual(['a/sixteen_letters.ric', plain]);
});

it('names the limit of a file that is opened while editing, and keeps the drawing', async () => {
  const copies = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`${index}.ric`, plain]));
  const files = {
    'a.ric': plain,
    'large/entries.zip': zipSync({ [`${'a'.repeat(60_000)}.zip`]: zipSync(copies, { level: 0 }) }),
    'large/big.ric': new Uint8Array(4_000_000),
    'large/imports.nxc': '#import "big.ric"\n'.repeat(1000),
  };
  const w = await openWindow(files, { open: 'a.ric' });
  await w.run('edit');
  await w.drag([0, 0], [2, 0]);
  const drawing = w.art();
  expect(drawing.at(-1)).toMatch(/^###\.####/);
  for (const [name, limit] of [
    ['entries.zip', 'entry limit'],
    ['imports.nxc', 'program size limit'],
  ]) {
    await w.open(`large/${name}`);
    expect(w.notices.at(-1)).toContain(`“${name}” cannot be opened. The file is over the ${limit}`);
    expect([w.question, w.draft?.item.name, w.art()]).toEqual([undefined, 'a.ric', drawing]);
  }
});

describe('the import dialog', () => {
  it('is given an image by its content, whatever its name', async () => {
    const webp = bytesOf(join(INPUTS, 'other-image-formats/a.webp'));
    const svg = '<svg viewBox="0 0 2 1"><rect width="1" height="1"/></svg>';
    const w = await openWindow({ 'a.ric': webp, download: webp, icon: svg }, { open: 'a.ric' });
    expect(w.shown).toMatchObject({ isImage: true });
    await w.act(({ ipc }) => ipc.importListed(w.shown!.item.id));
    await w.open('download');
    await w.open('icon');
    expect(queued(w)).toEqual(['a.ric', 'download', 'icon']);
    expect(w.app.dialogs.state.imports[1].bytes).toEqual(webp);
  });

  it('is given the images of a folder, in order', async () => {
    const names = ['step0.png', 'step1.png', 'step2.png'];
    const files = Object.fromEntries(names.map((name) => [`a/${name}`, making(`image-folder/a/${name}`)]));
    const w = await openWindow(files);
    w.answerDialogs('a');
    await w.run('open-files');
    expect(queued(w)).toEqual(names);
  });

  it('is given the pictures of an EV3 project', async () => {
    const w = await openWindow({ 'a.ev3': making('ev3-project/a.ev3') }, { open: 'a.ev3' });
    expect(queued(w)[0]).toBe('Box.rgf');
    const importer = new ImporterJobs();
    const { suggested } = await importer.examine(w.app.dialogs.state.imports);
    const { size } = importer.import({ options: suggested, frames: 'first', every: 1 });
    expect(size).toEqual({ width: 100, height: 64 });
  });

  it('gives way to New Font when the file is a font', async () => {
    const w = await openWindow({ 'a.ttf': making('font-to-convert/a.ttf') });
    w.answerDialogs('a.ttf');
    await w.run('import-images');
    expect([queued(w), w.app.dialogs.state.font?.file?.name]).toEqual([[], 'a.ttf']);
  });
});

describe('selected files', () => {
  async function animate(files: Record<string, Uint8Array>) {
    const w = await openWindow(files, { open: '.' });
    await w.run('select-all');
    await w.run('animate');
    expect(w.files).toEqual(files);
    return w;
  }

  async function saveAs(w: TestWindow, name: string) {
    w.answerDialogs(name);
    await w.run('save');
    return parseRic(w.files[name]);
  }

  it('become an animation that is not saved yet', async () => {
    const w = await animate({ 'walk1.ric': plain, 'walk2.ric': reportBytes('ellipse') });
    expect(w.draft?.item.name).toBe('walk.ric');
    const saved = await saveAs(w, 'walk.ric');
    expect([0, 1].map((frame) => renderScreen(saved, { args: [frame] }))).toEqual([
      renderScreen(report('plain')),
      renderScreen(report('ellipse')),
    ]);
  });

  it('keep the times of their own frames, under a name that is none of theirs', async () => {
    const w = await animate({ 'count.ric': lettered('ABC', [40, 500, 70]).bytes, 'walk2.ric': plain });
    expect(w.draft?.item.name).toBe('count-2.ric');
    expect(frameTimesOf(await saveAs(w, 'both.ric'))).toEqual([40, 500, 70, 150]);
    expect(proposed(w)).toBe('count-2.ric');
  });
});
