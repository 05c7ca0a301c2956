import { openWindow } from '../support/window/window';
import {
  arg,
  Bitmap,
  brickNameFor,
  frameTimesOf,
  op,
  parseRic,
  reframe,
  renderScreen,
  SCREEN,
  writeRic,
} from 'ric-core';
import { Brick, playListOf, writePlayer } from 'ric-core/brick';
import { exportFile } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { sendDropped } from '../../renderer/brick/actions';
import { knownPorts } from '../../renderer/brick/connecting';
import { mirrorScreen, saveFrame } from '../../renderer/brick/mirror';
import { showFrame } from '../../renderer/inspector/actions';
import { FACE, face } from '../support/coloured-art';
import { lettered } from '../support/animations';
import { directLink } from '../support/direct-link';
import { report, reportBytes } from '../support/fixtures';
import {
  connect,
  dialogOf,
  invert,
  play,
  pressCancel,
  pressConnect,
  pressPlay,
  sendDialog,
  withBrick,
} from '../support/window/brick-tasks';
import { track } from '../support/window/tasks';

const WRITE = 0x83;
const [plain, font, frames] = ['plain', 'font', 'frames'].map(reportBytes);
const saying = (words: string | RegExp) => expect.stringMatching(words);
const firstPixel = (bytes: Uint8Array) => renderScreen(parseRic(bytes)).get(0, 0);
const ofHeight = (height: number) =>
  writeRic({ ops: [op.sprite(1, new Bitmap({ left: 0, bottom: 0, width: 800, height }))] });

describe('connecting', () => {
  it('touches no brick until Connect, and leaves open files in view', async () => {
    const w = await openWindow({ 'a.ric': plain }, { open: '.' });
    let messages = 0;
    w.plugIn({ 'b.ric': frames }).before = () => messages++;
    await w.run('connect-brick');
    await pressCancel(w);
    await w.run('connect-brick');
    expect([messages, await pressConnect(w, { port: 'LPT1' })]).toEqual([0, 'not-a-port']);
    expect(await pressConnect(w, { port: 'COM9' })).toEqual({ problem: saying('No brick was found') });
    await pressConnect(w);
    expect([w.dialog, w.app.brick.state.info?.label, w.names]).toEqual([undefined, 'NXT-0203', ['a.ric']]);
  });

  it('lets go of a brick that answers after Cancel', async () => {
    const w = await openWindow();
    const release = w.plugIn({}, { port: 'COM3' }).gate.hold();
    await w.run('connect-brick');
    await pressConnect(w, { port: 'COM3' });
    await pressCancel(w);
    await release();
    expect([w.app.brick.state.info, w.notices]).toEqual([undefined, []]);
  });

  it("remembers the port and the brick's name, but not its firmware", async () => {
    const { w } = await withBrick({}, {}, { port: 'COM3', name: 'Wall-E' });
    expect(w.app.preferences.state.firmware).toBe('lego');
    await w.wait(2000);
    const { app } = await openWindow({}, { main: w.main });
    expect(app.preferences.state).toMatchObject({ firmware: 'enhanced', brickPort: 'COM3' });
    expect(knownPorts(app)).toEqual([{ port: 'COM3', name: 'Wall-E' }]);
  });

  it('chooses among bricks, and never takes one for another', async () => {
    const w = await openWindow();
    const [a, b] = [w.plugIn({ 'a.ric': plain }), w.plugIn({ 'a.ric': frames }, { firmware: '1.32' })];
    const disconnectAndKeepEditing = async () => {
      await w.run('disconnect-brick');
      await w.answer(undefined);
    };
    await w.run('connect-brick');
    expect(await pressConnect(w)).toEqual([a, b].map(({ address }) => ({ name: 'NXT', address })));
    await pressConnect(w, { address: a.address });
    expect([w.names, w.app.preferences.state.firmware]).toEqual([['a.ric'], 'lego']);
    await invert(w);
    await disconnectAndKeepEditing();
    expect(w.app.preferences.state.firmware).toBe('enhanced');

    await connect(w, b);
    await w.run('save');
    expect(w.notices).toEqual([saying('NXT-0204 is another brick')]);
    // The page offers no Delete here, and the main process would refuse it too.
    expect(await w.app.ipc.deleteFromBrick({ ids: [w.draft!.item.id] })).toEqual({
      problem: saying('is another brick'),
    });
    expect([a.brick.contents, b.brick.contents]).toEqual([{ 'a.ric': plain }, { 'a.ric': frames }]);
    await disconnectAndKeepEditing();

    await connect(w, a);
    expect(w.notices).toEqual([]);
    await w.run('save');
    expect(w.notices).toEqual(['Saved “a.ric” on NXT-0203.']);
    expect(firstPixel(a.brick.contents['a.ric'])).toBe(!firstPixel(plain));
    expect(b.brick.contents).toEqual({ 'a.ric': frames });
  });
});

it("lists only the brick's pictures, saves one and backs all up", async () => {
  const { w } = await withBrick({}, { '<b>.ric': plain, 'c.ric': frames, 'robot.rxe': font });
  expect([w.names, w.art()]).toEqual([
    ['<b>.ric', 'c.ric'],
    ['####....', '....####'],
  ]);
  await w.run('back-up-brick');
  expect([w.files, w.notices]).toEqual([{}, []]);
  w.answerDialogs('a.ric');
  await w.run('save-as-ric');
  w.answerDialogs('backups');
  await w.run('back-up-brick');
  expect(w.notices).toContain('Copied 2 files. The backup is the folder “NXT-0203 2025-01-15”.');
  expect(w.files).toEqual({
    'a.ric': plain,
    'backups/NXT-0203 2025-01-15/_b_.ric': plain,
    'backups/NXT-0203 2025-01-15/c.ric': frames,
  });
});

describe('sending', () => {
  it('asks for a brick first, sends what fits, and names what does not', async () => {
    const [long, big] = ['a very long font name.ric', new Uint8Array(70_000)];
    const w = await openWindow({ 'a.ric': frames, [long]: font, 'huge.ric': ofHeight(600) }, { open: '.' });
    const { brick } = w.plugIn({ 'a.ric': plain, 'big.rxe': big }, { port: 'COM3' });
    await w.run('select-all');
    await w.run('send-to-brick');
    await pressConnect(w, { port: 'COM3' });
    await (await sendDialog(w)).press();
    expect(w.notices).toEqual([saying(/Sent 2 of 3 files.*“huge.ric”: It will not fit/)]);
    expect(brick.contents).toEqual({ 'a.ric': frames, [brickNameFor(long)]: font, 'big.rxe': big });
  });

  it('puts the old file back after Cancel', async () => {
    const { w, cable, brick } = await withBrick({ 'a.ric': ofHeight(20) }, { 'a.ric': plain });
    let release!: () => Promise<void>;
    cable.before = ([, command]) => command === WRITE && (release ??= cable.gate.hold());
    await w.run('send-to-brick');
    await (await sendDialog(w)).press();
    expect([w.dialog?.name, brick.contents]).toEqual(['brick-progress', {}]);
    await w.act((app) => app.brick.cancelWork());
    await release();
    expect(w.notices).toEqual([saying('cancelled. The brick still has the old file.')]);
    expect([w.dialog, brick.contents]).toEqual([undefined, { 'a.ric': plain }]);
  });

  it('takes a dropped GIF with its frames', async () => {
    const { w, brick } = await withBrick({});
    const { bytes } = exportFile('gif', 'run.ric', lettered('ABC', [80, 80, 500]).bytes);
    await w.act((app) => track(sendDropped(app, [new File([bytes.slice()], 'run.gif')])));
    await (await sendDialog(w)).press();
    expect(frameTimesOf(parseRic(brick.contents['run.ric']))).toEqual([80, 80, 500]);
  });

  it('keeps the face of a dropped emoji', async () => {
    const { w, brick } = await withBrick({});
    await w.act((app) => track(sendDropped(app, [new File([face('#c0392b')], 'angry.svg')])));
    await (await sendDialog(w)).press();
    const screen = renderScreen(parseRic(brick.contents['angry.ric']));
    expect([screen.get(...FACE.eye), screen.get(...FACE.cheek)]).toEqual([true, false]);
  });
});

describe('playing', () => {
  it('takes one click, again after an edit, and asks only about what belongs to the user', async () => {
    const w = await openWindow({ 'walk.ric': frames }, { open: '.' });
    const { brick } = w.plugIn({ 'walk.rxe': font });
    await play(w);
    expect([w.notices, brick.program]).toEqual([
      [saying('My Files › Software files › walk-2')],
      'walk-2.rxe',
    ]);
    expect(brick.contents).toMatchObject({ 'walk.ric': frames, 'walk.rxe': font });

    await invert(w);
    await play(w);
    expect(firstPixel(brick.contents['walk.ric'])).toBe(!firstPixel(frames));
    expect([w.notices, brick.program]).toEqual([[saying('It is playing')], 'walk-2.rxe']);
    expect(w.files).toEqual({ 'walk.ric': frames });

    // As if a classmate had sent another picture of the same name and size.
    const file = brick.flash.files.find(({ name }) => name === 'walk.ric')!;
    file.bytes = file.bytes.with(-1, file.bytes.at(-1)! ^ 1);
    await play(w);
    expect(dialogOf(w, 'play').offer.replaces).toEqual(['walk.ric']);
  });

  it.each(['sprite-only', 'font', 'truncated'])(
    'plays what the canvas shows of %s, as a plain picture',
    async (name) => {
      const { w, brick } = await withBrick({ 'a.ric': reportBytes(name) });
      await play(w);
      expect([brick.program, Object.keys(brick.contents).sort()]).toEqual([
        'a-pic.rxe',
        ['a-pic.ric', 'a-pic.rxe'],
      ]);
      expect(renderScreen(parseRic(brick.contents['a-pic.ric']))).toEqual(
        reframe(w.app.display.picture!.scene.bitmap, SCREEN),
      );
    },
  );

  it('plays a gauge itself at rest, and a picture of it once its value is set', async () => {
    const gauge = writeRic({ ops: [op.numbox({ x: 0, y: 0, value: arg(0) })] });
    const { w, brick } = await withBrick({ 'a.ric': gauge });
    await play(w);
    await w.act((app) => app.controls.changeInputs(app.display.picture!, { values: { 0: 42 } }));
    await play(w);
    expect([brick.contents['a.ric'], w.notices.at(-1)]).toEqual([
      gauge,
      saying('a still picture of what you see'),
    ]);
    expect(renderScreen(parseRic(brick.contents['a-pic.ric']))).toEqual(
      renderScreen(parseRic(gauge), { args: [42] }),
    );
  });

  it('makes a slide show without the font, and keeps both of two pictures', async () => {
    const files = { 'font.ric': font, 'still.ric': plain, 'walk.ric': frames };
    const { w, brick } = await withBrick(files, { 'still.ric': frames, 'walk.ric': plain });
    await w.run('select-all');
    await play(w);
    expect(dialogOf(w, 'play').leftOut).toEqual([{ name: 'font.ric', problem: saying('A font cannot') }]);
    await pressPlay(w, { keepBoth: true, stillSeconds: 5 });
    expect([w.notices, brick.program]).toEqual([[saying('Software files › Slide show')], 'Slide show.rxe']);
    expect(brick.contents).toEqual({
      'still.ric': frames,
      'still-2.ric': plain,
      'walk.ric': plain,
      'walk-2.ric': frames,
      'Slide show.rxe': writePlayer([
        ...playListOf([{ name: 'still-2.ric', file: parseRic(plain) }], 5000),
        ...playListOf([{ name: 'walk-2.ric', file: parseRic(frames) }]),
      ]),
    });
    await w.run('browse-brick');
    expect(w.names).toContain('still-2.ric');
  });

  it('plays a picture that is only on the brick, and does not replace it unasked with its edits', async () => {
    const { w, brick } = await withBrick({}, { 'still.ric': frames });
    await play(w);
    expect(w.notices).toEqual([saying('Software files › still')]);
    await invert(w);
    await play(w);
    expect(dialogOf(w, 'play').offer.replaces).toEqual(['still.ric']);
    expect([brick.program, brick.contents['still.ric']]).toEqual(['still.rxe', frames]);
  });
});

describe("the brick's screen", () => {
  const second = renderScreen(report('frames'), { args: [1] });

  async function showingSecondFrame() {
    const { w, brick } = await withBrick({ 'a.ric': frames }, { 'a.ric': plain });
    const observer = await Brick.connect(directLink(brick));
    await w.run('show-on-brick');
    expect(await observer.capture()).toEqual(renderScreen(report('frames')));
    await w.act((app) => showFrame(app, app.display.picture!, 1));
    expect(await observer.capture()).toEqual(second);
    return { w, brick, observer };
  }

  it('follows the canvas through edits, until a button is pressed', async () => {
    const { w, brick, observer } = await showingSecondFrame();
    await invert(w);
    expect((await observer.capture()).get(0, 0)).toBe(!second.get(0, 0));
    await w.run('send-to-brick');
    await (await sendDialog(w)).press();
    expect(w.notices).toEqual(['Sent 1 file.']);
    expect(renderScreen(parseRic(brick.contents['a.ric']), { args: [1] })).toEqual(await observer.capture());
    await w.run('undo');
    expect(await observer.capture()).toEqual(second);

    const menu = new Uint8Array(800).fill(0x55);
    brick.press(menu);
    await w.wait(500);
    expect([w.app.brick.state.isShowing, brick.display.slice(119, 919)]).toEqual([false, menu]);
    expect(w.notices).toContainEqual(saying('A button was pressed'));
    await w.run('show-on-brick');
    expect(await observer.capture()).toEqual(second);
  });

  it('is mirrored at each change, and a frame can be saved', async () => {
    const { w, brick } = await showingSecondFrame();
    const seen: Bitmap[] = [];
    await w.act((app) => mirrorScreen(app, (screen) => seen.push(screen)));
    await w.wait(100);
    expect(seen).toEqual([second]);
    brick.press(new Uint8Array(800).fill(0xff));
    await w.wait(100);
    expect(seen.map((screen) => screen.get(99, 63))).toEqual([false, true]);

    w.answerDialogs('frame.ric');
    await w.act((app) => saveFrame(app, seen[0], 'ric'));
    expect(w.notices).toEqual([saying('Saved “frame.ric”')]);
    expect(renderScreen(parseRic(w.files['frame.ric']))).toEqual(second);
  });
});
