import { openWindow, type TestWindow } from '../support/window/window';
import { bitmapToRic } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { viewSelected } from '../../renderer/gallery/actions';
import type { CommandName } from '../../renderer/ipc';
import { drawn } from '../support/documents';
import { reportBytes } from '../support/fixtures';

const FILES = { 'a.ric': bitmapToRic(drawn(['#...', '...#'])), 'b.ric': 'text\n' };

describe('the menus', () => {
  const offered = (w: TestWindow, list: 'applicable' | 'ticked', names: CommandName[]) =>
    names.filter((name) => w.main.asked('offerCommands').at(-1)![list].includes(name));

  it('offer only what can be done now', async () => {
    const w = await openWindow(FILES);
    const enabled = () =>
      offered(w, 'applicable', [
        'open-files',
        'export',
        'export-gallery',
        'close-files',
        'next-file',
        'previous-file',
      ]);
    expect(enabled()).toEqual(['open-files']);
    await w.open('.');
    expect(enabled()).toEqual(['open-files', 'export', 'export-gallery', 'close-files', 'next-file']);
    await w.run('export');
    expect(enabled()).toEqual(['open-files']);
    await w.act(({ dialogs }) => dialogs.close());
    await w.select('b.ric');
    expect(enabled()).toEqual(['open-files', 'export-gallery', 'close-files', 'previous-file']);
  });

  it('tick what is chosen', async () => {
    const w = await openWindow(FILES, { open: '.' });
    const ticked = () =>
      offered(w, 'ticked', ['view-picture', 'view-screen', 'toggle-gallery', 'toggle-inspector']);
    expect(ticked()).toEqual(['view-picture', 'toggle-gallery']);
    await w.run('view-screen');
    await w.run('toggle-inspector');
    expect(ticked()).toEqual(['view-screen', 'toggle-gallery', 'toggle-inspector']);
  });
});

describe('Escape', () => {
  /** Presses it so often, and gives the names of the values that each press changed. */
  async function changesOf(w: TestWindow, presses: number, look: () => Record<string, unknown>) {
    const changes: string[] = [];
    while (changes.length < presses) {
      const before = look();
      await w.key('Escape');
      const changed = Object.entries(look()).filter(([name, value]) => value !== before[name]);
      changes.push(changed.map(([name, value]) => `${name}: ${value}`).join(', '));
    }
    return changes;
  }

  it('undoes one thing at a time, from the least lasting', async () => {
    const frames = reportBytes('frames');
    const w = await openWindow({ 'a1.ric': frames, 'a2.ric': frames }, { open: '.' });
    const { gallery, controls, focus } = w.app;
    let hasSelectedText = true;
    Object.assign(w.app, { deselectText: () => hasSelectedText && !(hasSelectedText = false) });
    await w.act(() => gallery.setFilter({ filter: 'a', only: 'animation' }));
    for (const command of ['select-all', 'toggle-overview'] as const) await w.run(command);
    await w.act(viewSelected);
    await w.run('play');
    await w.act(() => (controls.showRecords(true), controls.drawUpTo(2), controls.selectRecord(1)));
    await w.run('focus-filter');

    const look = () => ({
      filter: gallery.state.filter,
      typing: focus.state.isTyping,
      text: hasSelectedText,
      record: controls.state.selectedRecord,
      scrubbed: controls.state.recordCount,
      playing: controls.state.playing,
      layout: gallery.state.layout,
      marked: gallery.state.marked.size,
      only: gallery.state.only,
      asked: w.main.asked('runCommand').join(),
    });
    expect(await changesOf(w, 11, look)).toEqual([
      'filter: ',
      'typing: false',
      'text: false',
      'record: undefined',
      'scrubbed: undefined',
      'playing: undefined',
      'layout: overview',
      'marked: 0',
      'only: all',
      'playing: 0, layout: panes',
      'asked: exit-full-screen',
    ]);
  });

  it('clears a filter that has no focus, and passes over records that are out of view', async () => {
    const w = await openWindow(FILES, { open: '.' });
    await w.act(({ gallery, controls }) => (gallery.setFilter({ filter: 'a' }), controls.selectRecord(0)));
    await w.key('Escape');
    expect(w.names).toEqual(['a.ric', 'b.ric']);
  });

  it('drops a selection of pixels, then stops the frames, and never leaves a history behind', async () => {
    const w = await openWindow(FILES, { open: '.' });
    await w.act(({ gallery }) => gallery.setFilter({ filter: 'a' }));
    await w.run('edit');
    await w.run('add-frame');
    await w.run('play');
    await w.run('select-all');
    const look = () => ({
      selected: w.draft?.history.present.marquee !== undefined,
      playing: w.editor.playback.isPlaying,
      editing: w.draft !== undefined,
      question: w.question,
      filter: w.app.gallery.state.filter,
    });
    expect(await changesOf(w, 3, look)).toEqual(['selected: false', 'playing: false', '']);
    await w.run('undo');
    expect([w.draft?.history.past, await changesOf(w, 1, look)]).toEqual([[], ['']]);
  });

  it('ends editing that has changed nothing', async () => {
    const w = await openWindow(FILES, { open: '.' });
    await w.run('edit');
    await w.key('Escape');
    expect(w.draft).toBeUndefined();
  });
});

describe('preferences', () => {
  const saved = (w: TestWindow) => w.main.asked('savePreferences').at(-1);

  it('that are chosen are there at the next start', async () => {
    const first = await openWindow(FILES, { open: '.' });
    for (const name of ['view-screen', 'firmware-lego', 'toggle-inspector'] as const) await first.run(name);
    await first.wait(500);
    const { app } = await openWindow({}, { main: first.main });
    expect(app.preferences.state).toMatchObject({ view: 'screen', firmware: 'lego', inspectorOpen: true });
  });

  it('that the editor and a brick borrow are never saved, and each gives back its own', async () => {
    const w = await openWindow(FILES, { open: '.', width: 720, preferences: { inspectorOpen: true } });
    const { preferences } = w.app;
    w.plugIn();
    await w.act(({ ipc }) => ipc.connectBrick({}));
    await w.run('edit');
    await w.run('colours-lcd');
    expect(preferences.state).toMatchObject({ firmware: 'lego', galleryOpen: false, inspectorOpen: false });
    const own = { firmware: 'enhanced', galleryOpen: true, inspectorOpen: true, colours: 'lcd' };
    expect(saved(w)).toMatchObject(own);
    await w.run('stop-editing');
    expect(preferences.state).toMatchObject({ ...own, firmware: 'lego' });
    await w.run('disconnect-brick');
    expect(preferences.state).toMatchObject(own);
  });

  it('become the user’s own when changed while borrowed, but not when merely repeated', async () => {
    const w = await openWindow();
    const { preferences } = w.app;
    preferences.borrow('editor', () => ({ galleryWidth: 150, inspectorWidth: 240 }));
    await w.act(() => preferences.choose({ galleryWidth: 200, inspectorWidth: 240 }));
    preferences.borrow('editor', () => ({}));
    const own = { galleryWidth: 200, inspectorWidth: 320 };
    expect([preferences.state, saved(w)]).toMatchObject([own, own]);
  });
});

describe('dialogs', () => {
  it('are not replaced by another, and keep keys and commands from the files', async () => {
    const w = await openWindow(FILES, { open: '.' });
    await w.run('export');
    await w.act(({ dialogs }) => dialogs.open({ name: 'about' }));
    for (const key of ['ArrowRight', 'Delete']) await w.key(key);
    await w.act(({ commands }) => (commands.run('next-file'), commands.run('select-all')));
    expect([w.dialog, w.question]).toEqual([{ name: 'export' }, undefined]);
    expect(w.app.gallery.selection.map(({ name }) => name)).toEqual(['a.ric']);

    expect(w.app.commands.applies('undo')).toBe(false);
    await w.focus('text');
    await w.run('undo');
    expect(w.main.asked('runCommand')).toEqual(['undo-typing']);
  });

  it('cancel a question when another comes, so that no answer goes to the wrong one', async () => {
    const w = await openWindow();
    const ask = () => w.app.dialogs.ask({ title: 'Sure?', text: '', answers: { yes: 'Yes' } });
    const [first, { key }, second] = [ask(), w.question!, ask()];
    expect(w.question!.key).not.toBe(key);
    await w.answer('yes');
    expect([await first, await second, w.question]).toEqual([undefined, 'yes', undefined]);
  });

  it('count the images of a queue until it is empty', async () => {
    const { dialogs } = (await openWindow()).app;
    const progress = () => [dialogs.state.importsDone, dialogs.state.imports.length, dialogs.isAnyOpen];
    const image = { name: 'a.png', bytes: new Uint8Array() };
    dialogs.queueImports([image, image]);
    dialogs.finishImports(1);
    dialogs.queueImports([image]);
    expect(progress()).toEqual([1, 2, true]);
    dialogs.finishImports();
    expect(progress()).toEqual([0, 0, false]);
  });
});
