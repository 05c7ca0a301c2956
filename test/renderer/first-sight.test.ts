import { animation, ink, picture } from '../support/window/editor';
import { describe, expect, it } from 'vitest';
import { chooseFormat } from '../../renderer/convert/actions';
import { drawn } from '../support/documents';
import { reportBytes } from '../support/fixtures';
import { openWindow, type TestWindow, type WindowOptions } from '../support/window/window';

const FILES = {
  'a.ric': animation(...['#..', '##.', '###'].map((row) => drawn([row]))),
  'b.ric': picture(['####']),
};
const opened = (options?: WindowOptions) => openWindow(FILES, { open: 'a.ric', ...options });
const isPlaying = async (w: TestWindow) => ink(w) !== (await w.wait(150).then(() => ink(w)));

it.each([
  [undefined, false],
  [{ inspectorOpen: true }, true],
])('starts with the inspector as the settings %j say', async (preferences, isOpen) => {
  expect((await opened({ preferences })).app.preferences.state.inspectorOpen).toBe(isOpen);
});

describe('an animation', () => {
  it('plays when it is opened, when it is stepped to, and after Done', async () => {
    const w = await opened();
    expect(await isPlaying(w)).toBe(true);
    await w.select('b.ric');
    expect(w.app.controls.state.playing).toBeUndefined();
    await w.select('a.ric');
    expect(await isPlaying(w)).toBe(true);
    await w.run('edit');
    expect([ink(w), await isPlaying(w)]).toEqual([1, false]);
    await w.run('stop-editing');
    expect(await isPlaying(w)).toBe(true);
  });

  it('waits for Play if the system asks for reduced motion', async () => {
    const w = await opened({ prefersReducedMotion: true });
    expect(await isPlaying(w)).toBe(false);
    await w.key(' ');
    expect(await isPlaying(w)).toBe(true);
  });

  it('stays paused through a change on disk, and is edited at that frame', async () => {
    const w = await opened();
    await w.wait(160);
    await w.key(' ');
    await w.outside((disk) => disk.put('a.ric', FILES['a.ric']));
    expect(await isPlaying(w)).toBe(false);
    await w.run('edit');
    expect(ink(w)).toBe(2);
  });

  it('rests behind the contact sheet, to which one Escape leads back', async () => {
    const w = await opened();
    await w.act(({ gallery }) => gallery.setLayout('from-overview'));
    await w.key('Escape');
    expect([w.app.gallery.state.layout, await isPlaying(w)]).toEqual(['overview', false]);
    await w.run('toggle-overview');
    expect(await isPlaying(w)).toBe(true);
  });

  it('is exported as a GIF at first, and a still keeps its own format', async () => {
    const w = await opened();
    const formatFor = async (name: string) => {
      await w.act(({ dialogs }) => dialogs.close());
      await w.select(name);
      await w.run('export');
      return w.app.lastChoices.state.format;
    };
    expect([await formatFor('a.ric'), await formatFor('b.ric')]).toEqual(['gif', 'png']);
    await w.act((app) => chooseFormat(app, 'bmp'));
    expect([await formatFor('a.ric'), await formatFor('b.ric')]).toEqual(['gif', 'bmp']);
  });
});

it("shows a font's letters under LEGO's firmware too, and says that it needs the other", async () => {
  const w = await openWindow(
    { 'a.ric': reportBytes('font') },
    { open: 'a.ric', preferences: { firmware: 'lego' } },
  );
  expect([ink(w) > 0, w.app.display.picture!.scene.needsOtherFirmware]).toEqual([true, true]);
});

it('leaves the buttons as they were behind a dialog', async () => {
  const w = await opened();
  const { applicable } = w.app.commands.buttons.state;
  await w.run('print');
  expect([w.app.commands.applies('edit'), w.app.commands.buttons.state.applicable]).toEqual([
    false,
    applicable,
  ]);
});
