import { createRic, op, parseRic, writeRic } from 'ric-core';
import { Brick, playListOf, writePlayer } from 'ric-core/brick';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { planPlaying, type PlayOptions } from '../../../core/src/brick/play-plan';
import { play } from '../../../core/src/brick/play';
import { lettered } from '../../support/animations';
import { directLink } from '../../support/direct-link';
import { reportBytes } from '../../support/fixtures';
import { SimulatedBrick } from '../../support/simulated-brick';

type Files = Record<string, Uint8Array>;

const walk = lettered('ABC', [80, 80, 500]).bytes;
const face = reportBytes('plain');
const playerOf = (files: Files, ms?: number) =>
  writePlayer(
    playListOf(
      Object.entries(files).map(([name, bytes]) => ({ name, file: parseRic(bytes) })),
      ms,
    ),
  );
/** A user's program that is as like a player as can be: only its last instruction differs. */
const robot = playerOf({ 'walk.ric': walk }).with(-1, 0);

beforeEach(() => void vi.useFakeTimers().setTimerTickMode('nextTimerAsync'));
afterEach(() => void vi.useRealTimers());

async function connect(present: Files = {}, before?: Parameters<typeof directLink>[2]) {
  const device = new SimulatedBrick({ firmware: '1.29' }).load(present);
  onTestFinished(() => expect([device.misuses, device.handles.filter(Boolean)]).toEqual([[], []]));
  const brick = await Brick.connect(directLink(device, 64, before));
  const replace = async () => ({ place: 'somewhere', discard: async () => undefined });
  const plan = (files: Files | [string, Uint8Array][], options?: PlayOptions) => {
    const entries = Array.isArray(files) ? files : Object.entries(files);
    return planPlaying(
      brick,
      entries.map(([name, bytes]) => ({ name, bytes })),
      options,
    );
  };
  const run = async (...args: Parameters<typeof plan>) => play(brick, await plan(...args), { replace });
  return { device, brick, plan, run, replace };
}

it.each([false, true])('repeats a start that is lost after a stop (as 1.05: %s)', async (isOld) => {
  const { device, brick } = await connect({ 'a.rxe': robot, 'b.rxe': robot });
  device.programs.namesEndedProgram = isOld;
  await brick.startProgram('A.RXE');
  expect(await brick.runningProgram()).toBe('a.rxe');
  await expect(brick.startProgram('b.rxe')).rejects.toThrow('“a.rxe” is running');

  device.answer(Uint8Array.of(0x00, 0x01));
  vi.advanceTimersByTime(50);
  await brick.startProgram('b.rxe');
  expect([device.program, device.programs.lostStarts]).toEqual(['b.rxe', 4]);

  await brick.stopProgram();
  expect(await brick.runningProgram()).toBeUndefined();
  await brick.delete('b.rxe');
  expect(Object.keys(device.contents)).toEqual(['a.rxe']);
});

it.each([
  ['a.ric', 'Only a program can be started'],
  ['*.*.rxe', 'Only a program can be started'],
  ['absent.rxe', 'no file of this name'],
  ['cut.rxe', 'did not start'],
])('says why %s does not start', async (name, words) => {
  const { brick } = await connect({ 'cut.rxe': robot.subarray(0, 300), 'a.ric': face });
  await expect(brick.startProgram(name)).rejects.toThrow(words);
});

it('has a simulated brick that fails whoever starts a picture', () => {
  const device = new SimulatedBrick({ firmware: '1.29' }).load({ 'a.ric': face });
  expect(() => device.answer(Buffer.from(`\0\0${'a.ric'.padEnd(20, '\0')}`))).toThrow('no program');
});

it.each([false, true])('plays, and then sends only what has changed (as 1.05: %s)', async (isOld) => {
  const { device, plan, run } = await connect();
  device.programs.namesEndedProgram = isOld;
  expect(await run({ 'Köln.ric': walk })).toEqual({
    sent: ['Koln.ric', 'Koln.rxe'],
    unsent: [],
    summary: expect.stringContaining('My Files › Software files › Koln starts'),
  });
  expect(device.contents).toEqual({ 'Koln.ric': walk, 'Koln.rxe': playerOf({ 'Koln.ric': walk }) });
  expect((await plan({ 'Köln.ric': walk })).running).toEqual({ name: 'Koln.rxe', isPlayer: true });
  expect(await run({ 'Köln.ric': walk })).toMatchObject({ stopped: 'Koln.rxe', sent: [] });

  const show = { 'Koln.ric': walk, 'face.ric': face };
  expect((await run(show)).sent).toEqual(['face.ric', 'Slide show.rxe']);
  expect((await run(show, { ms: 70 })).sent).toEqual(['Slide show.rxe']);
  expect([device.program, device.contents['Slide show.rxe']]).toEqual(['Slide show.rxe', playerOf(show, 70)]);
});

it('leaves a user’s program its name, and stops only the one that it has told of', async () => {
  const { device, brick, plan, run, replace } = await connect({ 'WALK.rxe': robot });
  const stale = await plan({ 'walk.ric': walk });
  device.program = 'WALK.rxe';
  expect((await play(brick, stale, { replace })).summary).toMatch(/just been started.* Nothing was sent/);
  expect((await plan({ 'walk.ric': walk })).running).toEqual({ name: 'WALK.rxe', isPlayer: false });
  expect(device.program).toBe('WALK.rxe');

  await run({ 'walk.ric': walk });
  await run({ 'walk.ric': face });
  expect([device.program, device.contents]).toEqual([
    'walk-2.rxe',
    { 'WALK.rxe': robot, 'walk.ric': face, 'walk-2.rxe': playerOf({ 'walk.ric': face }) },
  ]);
  expect((await plan({ '! Startup.ric': face })).player?.brickName).toBe('! Startup-2.rxe');
});

it('tells of clashes, and plays the names that keeping both gives', async () => {
  const { device, plan, run } = await connect({ 'a.ric': face });
  expect((await plan({ 'a.ric': walk })).pictures).toMatchObject([{ onBrick: 'different' }]);
  expect((await plan({ 'é.ric': walk, 'è.ric': face })).problem).toContain('both be named “e.ric”');

  await run({ 'a.ric': walk }, { keepBoth: true });
  expect((await run({ 'a.ric': walk }, { keepBoth: true })).sent).toEqual([]);
  expect(device.contents).toEqual({
    'a.ric': face,
    'a-2.ric': walk,
    'a-2.rxe': playerOf({ 'a-2.ric': walk }),
  });
  const twice = await run([
    ['b.ric', walk],
    ['a.ric', face],
    ['b.ric', walk],
  ]);
  expect(twice.sent).toEqual(['b.ric', 'Slide show.rxe']);
});

it('pads a picture of a size that is drawn wrongly, and knows it again', async () => {
  const { device, run } = await connect();
  const dots = Array.from({ length: 36 }, (_, x) => op.pixel({ x, y: 1 }));
  const lines = [1, 2, 3].map((y2) => op.line({ x1: 0, y1: 0, x2: 9, y2 }));
  const bytes = writeRic(createRic([...dots, ...lines]));
  expect(bytes).toHaveLength(474);
  await run({ 'a.ric': bytes });
  expect(device.contents['a.ric'].length).toBeGreaterThan(474);
  expect((await run({ 'a.ric': bytes })).sent).toEqual([]);
});

const manyFiles = (count: number, bytes: Uint8Array) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.ric`, bytes]));
const restless = lettered(
  'AB'.repeat(250),
  Array.from({ length: 500 }, (_, at) => 20 + at),
).bytes;

it.each<[string, Files, Files]>([
  ['A font cannot be played', {}, { 'a.ric': walk, 'b.ric': reportBytes('font') }],
  ['no record copies them', {}, { 'a.ric': reportBytes('sprite-only') }],
  ['cannot be read', {}, { 'a.ric': reportBytes('truncated') }],
  ['1,000 steps', {}, { 'a.ric': restless, 'b.ric': restless }],
  ['127 files', manyFiles(125, Uint8Array.of(1)), { 'a.ric': walk }],
  ['will not fit', { 'big.rso': new Uint8Array(120_000) }, { 'a.ric': walk }],
])('changes nothing when it says "%s"', async (words, present, files) => {
  const { device, run } = await connect({ ...present, 'robot.rxe': robot });
  device.program = 'robot.rxe';
  const before = device.contents;
  expect((await run(files)).summary).toMatch(new RegExp(`${words}.* Nothing was sent.$`));
  expect([device.program, device.contents]).toEqual(['robot.rxe', before]);
});

it('fills the flash to its last page, making room first', async () => {
  const { device, run } = await connect({
    'b.ric': new Uint8Array(1400),
    'big.rso': new Uint8Array(119_500),
  });
  expect(device.flash.room).toBeLessThan(1);
  expect((await run({ 'a.ric': face, 'b.ric': walk })).error).toBeUndefined();
});

it('says how far it came when it is cancelled, and refuses another brick', async () => {
  const { device, brick, plan, replace } = await connect();
  const planned = await plan({ 'a.ric': walk, 'b.ric': restless });
  const elsewhere = await play(brick, { ...planned, address: '00:16:53:09:09:09' }, { replace });
  expect([elsewhere.summary, device.contents]).toEqual([expect.stringMatching(/another brick/i), {}]);

  const signal = { aborted: false };
  const onProgress = () => (signal.aborted ||= 'b.ric' in device.contents);
  const { summary } = await play(brick, planned, { replace, signal, onProgress });
  expect(summary).toBe('The transfer was cancelled. Sent “a.ric”. Not sent: “b.ric” and “Slide show.rxe”.');
  expect([device.program, device.contents]).toEqual([undefined, { 'a.ric': walk }]);
});
