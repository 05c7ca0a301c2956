import { openWindow } from '../support/window/window';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { arg, createRic, op, renderScreen, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { openSample } from '../../renderer/welcome/open-sample';
import { buildSamples } from '../../renderer/welcome/samples';
import { reportBytes } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';
import { MEMORY } from '../support/window/memory-disk';

const [plain, frames] = ['plain', 'frames'].map(reportBytes);
const PLAIN_ART = ['####....', '....####'];
/** How long it may take the app to notice that a folder is back. */
const PRESENCE_MS = 1200;

describe('opening', () => {
  it('shows a lone file, then its siblings but no deeper', async () => {
    const others = { 'a.ric': plain, 'C.RIC': plain, '._b.ric': 'x', 'd.rs': '', 'sub/e.ric': plain };
    const w = await openWindow({ ...others, 'b.ric': reportBytes('poly-fill') }, { open: 'b.ric' });
    await w.run('view-screen');
    expect([w.names, w.art()]).toEqual([['a.ric', 'b.ric', 'C.RIC'], art(recordedScreen('poly-fill'))]);
  });

  it('starts a folder on its first file, and draws each that is selected as the brick does', async () => {
    const names = ['arg16', 'desc-mismatch', 'ellipse', 'numbox-y3', 'offscreen', 'varmap-big'];
    const files = Object.fromEntries(names.map((name) => [`${name}.ric`, reportBytes(name)]));
    const w = await openWindow(files, { open: '.', preferences: { view: 'screen' } });
    expect(w.shown?.item.name).toBe('arg16.ric');
    for (const name of names.slice(1)) {
      await w.select(`${name}.ric`);
      expect(w.art(), name).toEqual(art(recordedScreen(name)));
    }
  });

  it('opens what is chosen in a dialog, and again from the recent items', async () => {
    const w = await openWindow({ 'one/a.ric': plain, 'two/b.ric': plain });
    w.answerDialogs('one/a.ric');
    await w.run('open-files');
    expect(w.shown?.item.name).toBe('a.ric');
    w.answerDialogs('two');
    await w.run('open-folder');
    expect(w.shown?.item.name).toBe('b.ric');
    await w.run('close-files');
    expect([w.shown, w.names]).toEqual([undefined, []]);
    expect(w.app.about.state.recent.map(({ name }) => name)).toEqual(['two', 'a.ric']);
    await w.act(({ ipc }) => ipc.openRecent(1));
    expect(w.shown?.item.name).toBe('a.ric');
  });

  it('starts dialogs beside the source or where the last one was, and reopens a recent item where it was left', async () => {
    const first = await openWindow({ 'in/a.ric': plain, 'in/sub/b.ric': plain, 'out/x': '' }, { open: 'in' });
    const { shown } = first.main.nativeDialogs;
    await first.select('b.ric');
    first.answerDialogs('out/b.ric');
    await first.run('save-as-ric');
    expect([shown[0].proposed, first.files['out/b.ric']]).toEqual(['in/sub/b-2.ric', plain]);
    const [saved] = first.app.notices.state.notices;
    expect(saved.offer?.label).toBe('Show in folder');
    await first.act(({ notices }) => notices.takeOffer(saved));
    expect([first.main.revealed, first.notices]).toEqual([['out/b.ric'], []]);
    await first.wait(10_000);

    const second = await openWindow({}, { main: first.main });
    second.answerDialogs();
    await second.run('open-files');
    expect(shown[1].proposed).toBe('out');
    await second.act(({ ipc }) => ipc.openRecent(0));
    expect([second.names, second.shown?.item.name]).toEqual([['a.ric', 'b.ric'], 'b.ric']);
  });

  it('opens all the samples on the one that was chosen, and plays an animation', async () => {
    const w = await openWindow();
    const samples = buildSamples();
    const orbit = samples.find(({ caption }) => caption === 'An animation')!;
    await w.act((app) => openSample(app, samples, orbit));
    expect(w.names).toEqual(['bold.ric', 'gauge.ric', 'lake.ric', 'orbit.ric']);
    expect([w.shown?.item.name, w.app.controls.state.playing]).toEqual(['orbit.ric', 0]);
  });

  it('sets damaged settings aside, says so, and shows the picture', async () => {
    const [folder, damaged] = [join(MEMORY, 'userData'), '{"version": 1, "rec'];
    const w = await openWindow(
      { 'a.ric': plain, [join(folder, 'settings.json')]: damaged },
      { open: 'a.ric' },
    );
    expect([w.art(), w.notices]).toEqual([PLAIN_ART, [expect.stringContaining('It is damaged')]]);
    const aside = w.main.disk.list(folder).find((path) => path.includes('settings.json.unreadable'))!;
    expect(new TextDecoder().decode(w.main.disk.read(aside))).toBe(damaged);
  });

  it('says why a file cannot be shown, and still shows the others', async () => {
    const files = {
      'text.ric': 'v1.2\n',
      'empty.ric': '',
      'good.ric': plain,
      'huge.ric': new Uint8Array(5 << 20),
      'bad.zip': 'no zip',
      'bomb.zip': zipSync({ 'bomb.ric': new Uint8Array(9 << 20) }),
    };
    const w = await openWindow(files, { open: [...Object.keys(files), 'gone.ric'] });
    for (const [name, cause] of Object.entries({
      'text.ric': 'This is a text file',
      'empty.ric': 'This file is empty',
      'gone.ric': 'There is no such file',
      'huge.ric': 'file size limit',
      'bad.zip': 'not a zip archive',
      'bomb.ric': 'file size limit',
    })) {
      await w.select(name);
      expect(w.shown).toMatchObject({ item: { name }, problem: expect.stringContaining(cause) });
    }
    await w.select('good.ric');
    expect(w.art()).toEqual(PLAIN_ART);
  });
});

describe('changes on disk', () => {
  it('follows a save by rename, keeping zoom, pan and parameters', async () => {
    const dial = (y: number) => createRic([op.line({ x1: 0, y1: y, x2: arg(0), y2: y })]);
    const w = await openWindow(
      { 'a.ric': writeRic(dial(5)) },
      { open: 'a.ric', preferences: { view: 'screen' } },
    );
    await w.act(({ controls, display, camera }) => {
      controls.setParameter(display.picture!, 0, 40);
      camera.changeViewport({ width: 600, height: 400 });
      camera.zoomTo(16, { x: 100, y: 100 });
    });
    const { placement } = w.app.camera;
    await w.outside((disk) => {
      disk.put('a.tmp', writeRic(dial(30)));
      disk.remove('a.ric');
      disk.move('a.tmp', 'a.ric');
    });
    expect(w.art()).toEqual(art(renderScreen(dial(30), { args: [40] })));
    expect([w.app.camera.placement, w.notices]).toEqual([placement, []]);
  });

  it('follows files, folders and archive entries that come and go', async () => {
    const w = await openWindow(
      { 'in/f0.ric': plain, 'in/f1.ric': plain, 'by/p.zip': zipSync({ 'z1.ric': plain }) },
      { open: ['in', 'by/p.zip'] },
    );
    expect(w.names).toEqual(['f0.ric', 'f1.ric', 'z1.ric']);
    await w.outside((disk) => {
      for (const name of ['in/g.ric', 'in/new/deep/h.ric', 'in/i.txt', 'by/not-opened.ric'])
        disk.put(name, plain);
      disk.put('by/p.zip', zipSync({ 'z2.ric': plain }));
    });
    await w.wait(100);
    expect(w.names).toEqual(['f0.ric', 'f1.ric', 'g.ric', 'h.ric', 'z2.ric']);
    await w.outside((disk) => {
      disk.remove('in/f0.ric');
      disk.move('in/new', 'by/moved');
    });
    expect([w.names, w.shown?.item.name]).toEqual([['f1.ric', 'g.ric', 'z2.ric'], 'f1.ric']);
  });

  it('follows the shown file through renames, and a folder that goes and comes back', async () => {
    const files = { 'stick/a.ric': plain, 'stick/sub/b.ric': frames, 'stick/sub/c.ric': plain };
    const w = await openWindow(files, { open: 'stick' });
    const { gallery } = w.app;
    await w.select('b.ric');
    const firstFrame = w.art();
    await w.act(({ controls, display }) => controls.setParameter(display.picture!, 0, 2));
    const chosenFrame = w.art();
    expect(chosenFrame).not.toEqual(firstFrame);
    await w.outside((disk) => disk.move('stick/sub/b.ric', 'stick/sub/z.ric'));
    expect(w.shown?.item.name).toBe('z.ric');
    await w.outside((disk) => disk.move('stick/sub', 'stick/moved'));
    expect(w.shown?.item).toMatchObject({ name: 'z.ric', folder: join('stick', 'moved') });
    expect(w.art()).toEqual(chosenFrame);

    await w.outside((disk) => disk.move('stick', 'away'));
    expect([gallery.state.gone, w.names, w.notices]).toEqual(['stick', [], []]);
    // An unplugged stick may leave an empty folder in its place.
    w.main.disk.makeFolder('stick');
    await w.wait(PRESENCE_MS);
    expect([gallery.state.gone, w.names]).toEqual([undefined, []]);
    w.main.disk.remove('stick');
    w.main.disk.move('away', 'stick');
    await w.wait(PRESENCE_MS);
    expect(w.shown?.item.name).toBe('z.ric');
    await w.outside((disk) => disk.put('stick/moved/new.ric', plain));
    await w.wait(100);
    expect(w.names).toEqual(['a.ric', 'c.ric', 'new.ric', 'z.ric']);

    await w.outside((disk) => disk.remove('stick/moved/z.ric'));
    expect(w.notices).toEqual(['“z.ric” was moved away or deleted.']);
  });

  it('reloads what no watcher sees', async () => {
    const w = await openWindow({ 'a.ric': plain }, { open: '.' });
    await w.outside((disk) => disk.unnoticed(() => ['a.ric', 'b.ric'].map((name) => disk.put(name, frames))));
    expect([w.names, w.art()]).toEqual([['a.ric'], PLAIN_ART]);
    await w.run('reload');
    expect(w.names).toEqual(['a.ric', 'b.ric']);
    expect(w.art()).toEqual(['########', '########']);
  });
});
