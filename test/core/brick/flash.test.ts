// What stays on a brick, and what is said, when its flash is cut up, held by a leftover or in use.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { op, parseRic, writeRic } from 'ric-core';
import { Brick, writePlayer } from 'ric-core/brick';
import { asStored, onlyCopies, planPlaying, play, putBack } from 'ric-core/brick/internal';
import { keepOnDisk } from 'ric-core/node';
import { rescuedFiles } from 'ric-core/node/internal';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { SEEDED } from '../../support/arbitraries';
import { directLink } from '../../support/direct-link';
import { bytesOf, reportBytes } from '../../support/fixtures';
import { SimulatedBrick } from '../../support/simulated-brick';
import { scratch } from '../../support/system';

type Files = Record<string, Uint8Array>;

const ADDRESS = '00:16:53:01:02:03';
const [WRITE, DELETE] = [0x83, 0x85];
const plain = reportBytes('plain');
const filled = (size: number) => Uint8Array.from({ length: size }, (_, at) => at + 1);
const ofPages = (pages: number) => new Uint8Array(254 * pages - 100);
const playerOf = (name: string, ms = 500) => writePlayer([{ name, first: 0, count: 1, ms }]);
/** A sound picture of any even size above 12. */
const pictureOf = (size: number) => {
  const pixel = op.pixel({ x: 1, y: 1 });
  const lengths = size > 60_000 ? [60_000, size - 60_000] : [size];
  return writeRic({ ops: lengths.map((length) => ({ ...pixel, extra: new Uint8Array(length - 12) })) });
};

beforeEach(() => void vi.useFakeTimers().setTimerTickMode('nextTimerAsync'));
afterEach(() => void vi.useRealTimers());

/** Files whose names begin with "gap" are deleted again. */
function newDevice(files: Files = {}) {
  const device = new SimulatedBrick({ firmware: '1.29' }).load(files);
  for (const name of Object.keys(files))
    if (name.startsWith('gap')) device.answer(Buffer.from(`\x01\x85${name}`, 'latin1'));
  onTestFinished(() => expect(device.misuses).toEqual([]));
  return device;
}

const connect = (device: SimulatedBrick, before?: Parameters<typeof directLink>[2]) =>
  Brick.connect(directLink(device, 64, before));
const cutAtWrite = ([, opcode, , data]: Uint8Array) => {
  if (opcode === WRITE && data !== undefined) throw new Error('cut');
};
const outgoing = (files: Files) => Object.entries(files).map(([name, bytes]) => ({ name, bytes }));
const playOn = async (brick: Brick, files: Files, folder = scratch()) =>
  play(brick, await planPlaying(brick, outgoing(files)), { replace: keepOnDisk(folder) });

describe('the leftover of a cut play', () => {
  const large = { 'large.ric': pictureOf(100_000) };
  const OLDER = { 'old.ric': plain, 'old.rxe': playerOf('old.ric'), 'robot.rxe': filled(300) };

  async function afterCut(program: string, link: 'usb' | 'bluetooth') {
    const device = newDevice(OLDER);
    const { freeBytes } = await (await connect(device)).info();
    expect((await playOn(await connect(device, cutAtWrite), large)).summary).toContain('lost');
    if (link === 'usb') device.unplug();
    device.program = program;
    return { device, freeBytes, brick: await connect(device) };
  }

  it.each([
    ['old.rxe', 'bluetooth'],
    ['old.rxe', 'usb'],
    ['robot.rxe', 'bluetooth'],
    ['robot.rxe', 'usb'],
  ] as const)('is no obstacle while %s runs, after a cut of %s', async (program, link) => {
    const { device, brick } = await afterCut(program, link);
    expect((await playOn(brick, large)).summary).toContain('It is playing');
    expect(device.program).toBe('large.rxe');
  });

  it.each(['bluetooth', 'usb'] as const)('is freed beside a player, which plays on (%s)', async (link) => {
    const { device, brick, freeBytes } = await afterCut('old.rxe', link);
    await brick.recoverFlash();
    expect([(await brick.info()).freeBytes, device.program]).toEqual([freeBytes, 'old.rxe']);
  });

  it('is closed before a deletion, even if it came after the flash was recovered', async () => {
    const device = newDevice({ 'a.ric': plain });
    const brick = await connect(device);
    await brick.recoverFlash();
    device.leaveWriteOpen(900);
    await brick.delete('a.ric');
    expect(device.contents).toEqual({});
  });

  it('is not confused with the log of a user’s program', async () => {
    const device = newDevice(OLDER);
    device.program = 'robot.rxe';
    device.startProgramLog(50_000);
    const plan = await planPlaying(await connect(device), outgoing(large));
    expect([plan.problem, device.handles[0]?.kind]).toEqual([undefined, 'write']);
  });

  it('is judged again once that program has stopped, before any file is changed', async () => {
    const device = newDevice(OLDER);
    device.program = 'robot.rxe';
    device.startProgramLog(50_000);
    const brick = await connect(device);
    const plan = await planPlaying(brick, outgoing({ 'old.ric': pictureOf(20), ...large }));
    device.loadUnfilled('data.txt', filled(9), 30_000);
    const { summary } = await play(brick, plan, { replace: keepOnDisk(scratch()) });
    expect(summary).toMatch(/will not fit.* “robot.rxe” was stopped. Nothing was sent.$/);
  });
});

describe('an old file of a miscounted size', () => {
  const old = filled(474);
  const BEFORE = { 'wall.ric': plain, 'robot.rxe': old, 'top.ric': plain };
  // The firmware would put it into the gap, which is a page too short.
  const FILES = { 'gap.ric': ofPages(2), ...BEFORE };

  it('is replaced', async () => {
    const device = newDevice(FILES);
    await (await connect(device)).send('robot.rxe', filled(900), { replace: keepOnDisk(scratch()) });
    expect(device.contents).toEqual({ ...BEFORE, 'robot.rxe': filled(900) });
  });

  it('comes back whole and in one piece after a cancel', async () => {
    const [device, folder, signal] = [newDevice(FILES), scratch(), { aborted: false }];
    const brick = await connect(device, ([, opcode]) => (signal.aborted ||= opcode === WRITE));
    const { freeBytes } = await brick.info();
    await expect(
      brick.send('robot.rxe', filled(900), { signal, replace: keepOnDisk(folder) }),
    ).rejects.toThrow('cancelled. The brick still has the old file.');
    expect([device.contents, readdirSync(folder), device.handles.filter(Boolean)]).toEqual([BEFORE, [], []]);
    expect((await brick.info()).freeBytes).toBe(freeBytes);
  });

  it.each([474, 0])('is restored after a cut, with its %i bytes', async (size) => {
    const [device, folder] = [newDevice({ ...FILES, 'robot.rxe': filled(size) }), scratch()];
    await expect(
      (await connect(device, cutAtWrite)).send('robot.rxe', filled(900), { replace: keepOnDisk(folder) }),
    ).rejects.toThrow('safe at');
    const brick = await connect(device);
    const [rescued] = await onlyCopies(brick, await rescuedFiles(ADDRESS, folder));
    await putBack(brick, rescued);
    expect(device.contents).toEqual({ ...BEFORE, 'robot.rxe': filled(size) });
  });

  it('goes into one piece wherever the gaps are, or not at all', async () => {
    const gaps = fc.array(fc.integer({ min: 1, max: 6 }), { maxLength: 6 });
    const sizes = fc.constantFrom([473, 3], [474, 3], [981, 5], [982, 5]);
    const cases = fc.sample(fc.tuple(gaps, fc.integer({ min: 0, max: 5 }), sizes), {
      ...SEEDED,
      numRuns: 60,
    });
    for (const [lengths, last, [size, pages]] of cases) {
      const files: Files = {};
      for (const [at, length] of lengths.entries())
        Object.assign(files, { [`gap${at}.ric`]: ofPages(length), [`wall${at}.ric`]: ofPages(1) });
      const used = lengths.reduce((sum, length) => sum + length + 1, 0);
      const device = newDevice({ ...files, 'rest.rso': ofPages(477 - used - last) });
      await (await connect(device)).sendBack('a.rxe', filled(size)).catch(() => undefined);
      const fits = Math.max(last, ...lengths) >= pages;
      expect([device.contents['a.rxe'], device.misuses]).toEqual([fits ? filled(size) : undefined, []]);
    }
  });

  it('harms nothing wherever the link is cut while it goes back', async () => {
    for (let [cutAt, isDone] = [1, false]; !isDone; cutAt++) {
      const device = newDevice({ 'gap.ric': ofPages(2), 'wall.ric': plain });
      const cut = await connect(device, (_, index) => {
        if (index >= cutAt) throw new Error('cut');
      });
      isDone = await cut.sendBack('robot.rxe', old).then(
        () => true,
        () => false,
      );
      await (await connect(device)).recoverFlash();
      const { 'robot.rxe': there = old, ...others } = device.contents;
      expect([there, others, device.misuses]).toEqual([old, { 'wall.ric': plain }, []]);
    }
  });
});

it('replaces a log of a damaging size, and leaves it with its keeper if that is cancelled', async () => {
  const device = newDevice({ 'a.log': filled(33_241), 'b.log': filled(33_241) });
  const brick = await connect(device);
  await brick.send('a.log', filled(9), { replace: keepOnDisk(scratch()) });
  const signal = { aborted: false };
  const onProgress = () => void (signal.aborted = !('b.log' in device.contents));
  const failure = await brick
    .send('b.log', filled(900), { replace: keepOnDisk(scratch()), signal, onProgress })
    .catch((error) => error);
  expect([device.contents, device.misuses]).toEqual([{ 'a.log': filled(9) }, []]);
  expect(bytesOf(failure.keptAt)).toEqual(filled(33_241));
});

describe('padding', () => {
  const PADDING = writeRic({ ops: [op.description(0, 0)] });

  it.each([
    ['nothing', 474, []],
    ['a stray byte', 473, [0x1a]],
    ['a stray byte', 981, [0]],
    ['two stray bytes', 474, [0xfe, 0x7f]],
    ['a record that is cut off', 474, [18, 0, 3, 0, 0, 0]],
    ['an empty record, whose opcode is what follows it', 473, [0, 0, 99, 0, 1]],
  ])('leaves an ending of %s at the end of %i bytes', async (_, size, ending) => {
    const records = pictureOf(size - ending.length);
    const bytes = Uint8Array.of(...records, ...ending);
    const device = newDevice();
    await (await connect(device)).send('a.ric', bytes);
    expect(device.contents['a.ric']).toEqual(Uint8Array.of(...records, ...PADDING, ...ending));
    expect(parseRic(asStored('a.ric', bytes)).tail).toEqual(parseRic(bytes).tail);
  });
});

describe('a brick that is busy', () => {
  it.each([
    ['startDatalog', /^NXT Datalog is running/],
    ['showView', /^The brick is busy with a screen of its own, such as View/],
    ['showPopUp', /^The brick is showing a message, such as that its battery is low/],
  ] as const)('names the obstacle after %s', async (start, words) => {
    const device = newDevice({ 'a.ric': plain });
    device[start]();
    const brick = await connect(device);
    expect((await playOn(brick, { 'b.ric': plain })).summary).toMatch(words);
    await expect(brick.send('b.ric', plain)).rejects.toThrow(words);
    await expect(brick.delete('a.ric')).rejects.toThrow(words);
    expect(device.contents).toEqual({ 'a.ric': plain });
  });

  it('does not take a leftover for a log', async () => {
    const device = newDevice();
    device.leaveWriteOpen(100_000);
    device.showView();
    await expect((await connect(device)).send('b.ric', plain)).rejects.toThrow('such as View');
  });

  it('is waited for just after a program has ended', async () => {
    const device = newDevice();
    device.program = 'robot.rxe';
    device.programs.stop();
    vi.advanceTimersByTime(50);
    expect((await playOn(await connect(device), { 'b.ric': plain })).summary).toContain('It is playing');
  });
});

it('names the pictures that it had replaced when fragments stop a play', async () => {
  const wall = ofPages(150);
  const device = newDevice({ 'a.ric': plain, 'gap.ric': wall, 'wall.rso': wall });
  const files = { 'a.ric': pictureOf(20), 'c.ric': plain, 'b.ric': pictureOf(60_000) };
  expect((await playOn(await connect(device), files)).summary).toMatch(
    /not in one piece.* Replaced “a.ric”. Sent “c.ric”. Not sent: “b.ric” and “Slide show.rxe”.$/,
  );
  expect(device.contents['a.ric']).toEqual(files['a.ric']);
});

describe('an old player', () => {
  const FILES = { 'a.ric': plain, 'a.rxe': playerOf('a.ric', 70) };

  it('is not rescued when the link is cut', async () => {
    const [device, folder] = [newDevice(FILES), scratch()];
    const { summary } = await playOn(await connect(device, cutAtWrite), { 'a.ric': plain }, folder);
    expect([readdirSync(folder), device.contents]).toEqual([[], { 'a.ric': plain }]);
    expect(summary).toContain('The old player “a.rxe” may no longer be on the brick.');
  });

  it('is not offered if an older release rescued it, though a user’s program is', async () => {
    const folder = scratch();
    const origin = { address: ADDRESS, name: 'NXT' };
    await keepOnDisk(folder)('a.rxe', FILES['a.rxe'], origin);
    await keepOnDisk(folder)('robot.rxe', FILES['a.rxe'].with(-1, 0), origin);
    const offered = await onlyCopies(await connect(newDevice()), await rescuedFiles(ADDRESS, folder));
    expect([offered.map(({ name }) => name), readdirSync(folder).length]).toEqual([['robot.rxe'], 1]);
  });

  it('is not replaced once a user’s program has taken its name', async () => {
    const device = newDevice(FILES);
    let deletions = 0;
    const brick = await connect(device, ([, opcode]) => opcode === DELETE && deletions++);
    const plan = await planPlaying(brick, outgoing({ 'a.ric': plain }));
    const robot = (device.flash.files[0].bytes = filled(444));
    deletions = 0;
    const { summary } = await play(brick, plan, { replace: keepOnDisk(scratch()) });
    expect([summary, device.contents['a.rxe'], deletions]).toEqual([
      expect.stringContaining('“a.rxe” has just been put on the brick'),
      robot,
      0,
    ]);
  });
});
