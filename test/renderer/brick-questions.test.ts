import { openWindow, type TestWindow } from '../support/window/window';
import { parseRic, renderScreen } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { isUnsaved } from '../../renderer/model/draft';
import { reportBytes } from '../support/fixtures';
import {
  connect,
  dialogOf,
  invert,
  play,
  pressCancel,
  pressPlay,
  sendDialog,
  START_MS,
  withBrick,
} from '../support/window/brick-tasks';

const CANCEL = undefined;
const WRITE = 0x83;
const [plain, font, frames] = ['plain', 'font', 'frames'].map(reportBytes);
const saying = (words: string | RegExp) => expect.stringMatching(words);
const isInverted = (bytes: Uint8Array) => !renderScreen(parseRic(bytes)).get(0, 1);

async function answer(w: TestWindow, title: string, id: string | undefined) {
  expect(w.question?.title).toBe(title);
  await w.answer(id);
}

/** The old “a.ric” is left only on the computer, and the app is started again. */
async function withRescuedFile() {
  const {
    w: first,
    cable,
    brick,
  } = await withBrick({ 'a.ric': frames }, { 'a.ric': plain, 'robot.rxe': font });
  cable.before = ([, command]) => command === WRITE && cable.unplug();
  await first.run('send-to-brick');
  await (await sendDialog(first)).press();
  expect([first.notices, brick.contents]).toEqual([[saying('it is safe at')], { 'robot.rxe': font }]);
  cable.before = undefined;
  cable.plugIn();
  return { w: await openWindow({}, { main: first.main, open: '.' }), cable, brick };
}
const PUT_BACK = 'Put “a.ric” back on NXT-0203?';

it.each([
  [CANCEL, ['a.ric', 'b.ric']],
  ['delete', ['b.ric']],
])('answering %s to deleting leaves %j', async (id, left) => {
  const { w, brick } = await withBrick({}, { 'a.ric': plain, 'b.ric': frames });
  await w.key('Delete');
  expect(w.question).toMatchObject({ isGrave: true, files: [{ name: 'a.ric' }] });
  await answer(w, 'Delete “a.ric” from NXT-0203?', id);
  expect([w.names, Object.keys(brick.contents).sort()]).toEqual([left, left]);
  expect(brick.handles.filter(Boolean)).toEqual([]);
});

describe('a picture that has changed on the brick', () => {
  const CHANGED = '“a.ric” has changed on the brick';

  async function edited() {
    const { w, brick } = await withBrick({}, { 'a.ric': plain });
    await invert(w);
    // A classmate's picture, of the same name and size.
    const theirs = (brick.flash.files[0].bytes = plain.with(-1, plain.at(-1)! ^ 1));
    return { w, brick, theirs };
  }

  it('stays after Cancel, as do the edits', async () => {
    const { w, brick, theirs } = await edited();
    await w.run('save');
    expect(w.question?.isGrave).toBe(true);
    await answer(w, CHANGED, CANCEL);
    expect([brick.contents, isUnsaved(w.draft), w.notices]).toEqual([{ 'a.ric': theirs }, true, []]);

    await w.run('stop-editing');
    await w.answer('save');
    await answer(w, CHANGED, CANCEL);
    expect([brick.contents, isUnsaved(w.draft)]).toEqual([{ 'a.ric': theirs }, true]);
  });

  it('gives way after Replace', async () => {
    const { w, brick } = await edited();
    await w.run('save');
    await answer(w, CHANGED, 'replace');
    expect([isInverted(brick.contents['a.ric']), isUnsaved(w.draft)]).toEqual([true, false]);
    expect(w.notices).toEqual(['Saved “a.ric” on NXT-0203.']);
  });
});

describe.each([
  { title: 'Stop the program?', program: 'robot.rxe', millivolts: 8000 },
  { title: 'Go on with a low battery?', program: undefined, millivolts: 6000 },
])('the question $title', ({ title, program, millivolts }) => {
  const onBrick = { 'a.ric': plain, 'robot.rxe': font };
  const WRITES = {
    async deleting() {
      const { w, brick } = await withBrick({}, onBrick);
      return { w, brick, start: () => w.run('delete-from-brick').then(() => w.answer('delete')) };
    },
    async saving() {
      const { w, brick } = await withBrick({}, onBrick);
      await invert(w);
      return { w, brick, start: () => w.run('save') };
    },
    async 'putting back'() {
      const { w, cable, brick } = await withRescuedFile();
      await connect(w, cable);
      return { w, brick, start: () => w.answer('put-back') };
    },
  };

  it.each([
    ['deleting', CANCEL, undefined],
    ['deleting', 'proceed', 'Deleted 1 file.'],
    ['saving', CANCEL, undefined],
    ['saving', 'proceed', 'Saved “a.ric”'],
    ['putting back', CANCEL, undefined],
    ['putting back', 'proceed', 'Restored 1 file.'],
  ] as const)('before %s, answered with %s', async (write, id, notice) => {
    const { w, brick, start } = await WRITES[write]();
    const before = brick.contents;
    Object.assign(brick, { program, millivolts });
    await w.wait(3000);
    await start();
    await answer(w, title, id);
    await w.wait(START_MS);
    if (notice) {
      expect([w.notices, brick.program]).toEqual([[saying(notice)], undefined]);
      expect(brick.contents).not.toEqual(before);
    } else expect([w.notices, brick.program, brick.contents]).toEqual([[], program, before]);
  });
});

it('asks about a low battery once for each connection', async () => {
  const { w, cable, brick } = await withBrick({}, { 'a.ric': plain, 'b.ric': plain, 'c.ric': plain });
  const deleteOne = () => w.run('delete-from-brick').then(() => w.answer('delete'));
  brick.millivolts = 6000;
  await w.wait(3000);
  await deleteOne();
  await w.answer('proceed');
  await deleteOne();
  expect([w.question, w.names]).toEqual([undefined, ['c.ric']]);
  await w.run('disconnect-brick');
  await connect(w, cable);
  await deleteOne();
  expect(w.question?.title).toBe('Go on with a low battery?');
});

it('does not stop a program that was started after the question', async () => {
  const { w, brick } = await withBrick({}, { 'a.ric': plain, 'one.rxe': font, 'two.rxe': font });
  brick.program = 'one.rxe';
  await w.run('delete-from-brick');
  await w.answer('delete');
  brick.program = 'two.rxe';
  await w.answer('proceed');
  expect(w.notices).toEqual([saying('“two.rxe” has just been started')]);
  expect([brick.program, brick.contents['a.ric']]).toEqual(['two.rxe', plain]);
});

describe('a rescued file', () => {
  it.each([
    { answers: [CANCEL], notices: [], file: undefined, isOfferedAgain: true },
    { answers: ['discard', CANCEL], notices: [], file: undefined, isOfferedAgain: true },
    {
      answers: ['discard', 'discard'],
      notices: ['Discarded “a.ric”.'],
      file: undefined,
      isOfferedAgain: false,
    },
    { answers: ['put-back'], notices: ['Restored 1 file.'], file: plain, isOfferedAgain: false },
  ])('after $answers', async ({ answers, notices, file, isOfferedAgain }) => {
    const { w, cable, brick } = await withRescuedFile();
    await connect(w, cable);
    for (const [index, id] of answers.entries()) await answer(w, [PUT_BACK, 'Discard “a.ric”?'][index], id);
    expect([w.notices, brick.contents['a.ric']]).toEqual([notices, file]);
    await w.run('disconnect-brick');
    await connect(w, cable);
    expect(w.question?.title).toBe(isOfferedAgain ? PUT_BACK : undefined);
  });

  it('gets another name if its own has been taken', async () => {
    const { w, cable, brick } = await withRescuedFile();
    brick.load({ 'a.ric': frames });
    await connect(w, cable);
    await answer(w, PUT_BACK, 'put-back');
    expect(brick.contents).toMatchObject({ 'a.ric': frames, 'a-2.ric': plain });
  });
});

describe('the send dialog', () => {
  const onBrick = { 'a.ric': plain, 'same.ric': plain, 'robot.rxe': font };

  it.each([
    ['Cancel', CANCEL, {}],
    ['Replace', undefined, { 'a.ric': frames, 'new.ric': frames }],
    ['Keep Both', 'keep-both', { 'a-2.ric': frames, 'new.ric': frames }],
    ['Send Only New', 'skip', { 'new.ric': frames }],
  ] as const)('%s', async (button, onClash, sent) => {
    const { w, brick } = await withBrick({ 'a.ric': frames, 'new.ric': frames, 'same.ric': plain }, onBrick);
    brick.program = 'robot.rxe';
    await w.run('select-all');
    await w.run('send-to-brick');
    const { offer, press } = await sendDialog(w);
    expect(offer).toMatchObject({ stops: 'robot.rxe', unchanged: [2] });
    await (button === 'Cancel' ? pressCancel(w) : press(onClash));
    await w.wait(START_MS);
    expect([w.dialog, brick.contents]).toEqual([undefined, { ...onBrick, ...sent }]);
    expect(brick.program).toBe(button === 'Cancel' ? 'robot.rxe' : undefined);
  });
});

// The main process remembers what it has played for as long as it is loaded, so each test has its own file.
describe('the play dialog', () => {
  it.each([
    ['Cancel', 'c.ric', {}, 'robot.rxe'],
    ['Replace', 'r.ric', { 'r.ric': frames, 'r.rxe': expect.anything() }, 'r.rxe'],
    ['Keep Both', 'k.ric', { 'k-2.ric': frames, 'k-2.rxe': expect.anything() }, 'k-2.rxe'],
  ])('%s', async (button, name, sent, program) => {
    const onBrick = { [name]: plain, 'robot.rxe': font };
    const { w, brick } = await withBrick({ [name]: frames }, onBrick);
    brick.program = 'robot.rxe';
    await play(w);
    expect(dialogOf(w, 'play').offer).toMatchObject({ replaces: [name], stops: 'robot.rxe' });
    await (button === 'Cancel' ? pressCancel(w) : pressPlay(w, { keepBoth: button === 'Keep Both' }));
    expect([w.dialog, brick.program, brick.contents]).toEqual([undefined, program, { ...onBrick, ...sent }]);
  });

  it('comes for a low battery, and again for each loss that it has not named', async () => {
    const { w, brick } = await withBrick({ 'a.ric': frames }, { 'robot.rxe': font });
    brick.millivolts = 6000;
    await w.wait(3000);
    await play(w);
    brick.load({ 'a.ric': plain });
    await pressPlay(w);
    expect(dialogOf(w, 'play').offer.replaces).toEqual(['a.ric']);
    brick.program = 'robot.rxe';
    await pressPlay(w);
    expect([dialogOf(w, 'play').offer.stops, brick.contents['a.ric']]).toEqual(['robot.rxe', plain]);
    await pressPlay(w);
    expect([brick.program, brick.contents['a.ric']]).toEqual(['a.rxe', frames]);
  });

  it('sends nothing after Cancel while the brick is being asked', async () => {
    const { w, cable, brick } = await withBrick({ 'b.ric': frames });
    const release = cable.gate.hold();
    await w.run('play-on-brick');
    await w.act((app) => app.brick.cancelWork());
    await release();
    expect([w.dialog, brick.contents]).toEqual([undefined, {}]);
  });
});

describe('edits of a picture whose brick is lost', () => {
  async function lost() {
    const { w, brick } = await withBrick({}, { 'a.ric': plain });
    await invert(w);
    await w.unplug();
    expect(w.question?.title).toBe('Save your changes to “a.ric”?');
    return { w, brick };
  }

  it("go after Don't Save, with the brick's list", async () => {
    const { w, brick } = await lost();
    await w.answer('discard');
    expect([w.draft, w.names, brick.contents]).toEqual([undefined, [], { 'a.ric': plain }]);
  });

  it('stay after Cancel', async () => {
    const { w } = await lost();
    await w.answer(CANCEL);
    expect([isUnsaved(w.draft), w.notices]).toEqual([true, [saying('was lost')]]);
  });

  it('can go to the disk after Save', async () => {
    const { w } = await lost();
    await w.answer('save');
    expect(w.notices).toEqual([saying('was not saved, and your edits are still here.*was lost')]);
    w.answerDialogs('kept.ric');
    await w.act(({ notices }) => notices.takeOffer(notices.state.notices[0]));
    expect(isInverted(w.files['kept.ric'])).toBe(true);
  });
});
