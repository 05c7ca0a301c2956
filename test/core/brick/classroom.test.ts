import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { writePlayer } from 'ric-core/brick';
import { expect, it } from 'vitest';
import { CHECKOUT_RIC, plugIn, ricBrick, ricBrickInProcess } from '../../support/bricks';
import { bytesOf, reportBytes } from '../../support/fixtures';
import { SimulatedBrick } from '../../support/simulated-brick';
import { scratch } from '../../support/system';

const WRITE = 0x83;
const [plain, font] = [reportBytes('plain'), reportBytes('font')];
const failure = (words: RegExp) => ({ status: 1, err: expect.stringMatching(words) });

it('takes none of several bricks unasked', { tags: ['umockdev', 'gcc'] }, async () => {
  const other = new SimulatedBrick({ firmware: '1.29' }).load({ 'a.ric': font });
  other.name = 'Wally';
  other.address[5] = 4;
  const { brick, attached } = await plugIn('usb', { 'a.ric': plain }, undefined, [other]);
  const ric = (...args: string[]) => ricBrick(attached, args);
  expect((await ric('find')).out).toBe('00:16:53:01:02:03  NXT\n00:16:53:01:02:04  Wally\n');
  expect(await ric('delete', 'a.ric')).toMatchObject(failure(/several.*NXT.*Wally.*--brick/));
  expect(await ric('delete', 'a.ric', '--brick', 'Eve')).toMatchObject(failure(/No brick on USB is called/));
  await ric('delete', 'a.ric', '--brick', 'wally');
  expect([brick.contents, other.contents]).toEqual([{ 'a.ric': plain }, {}]);
  expect((await ric('list', '--brick', '001653010203')).out).toContain('a.ric');
});

it('names a clash, keeps both, warns of the battery and backs up', { tags: ['python'] }, async () => {
  const { brick, attached } = await plugIn('bluetooth', { 'Classro_sad-rpr.ric': font, 'robot.rxe': font });
  const folder = scratch({ 'Classroom_robot_sad.ric': plain, 'кот.ric': plain });
  const ric = (...args: string[]) => ricBrickInProcess(attached, args, folder);
  brick.millivolts = 6100;
  expect(await ric('send', 'Classroom_robot_sad.ric', 'кот.ric')).toMatchObject(
    failure(
      /battery is low[^]*“Classro_sad-rpr.ric” already.*--keep-both[^]*Sent 1 of 2 files. 1 was not sent.\n$/,
    ),
  );
  await ric('send', 'Classroom_robot_sad.ric', '--keep-both');
  expect((await ric('backup', '-o', 'out')).err).toContain('Copied 3 files.');
  const out = join(folder, 'out');
  expect(Object.fromEntries(readdirSync(out).map((name) => [name, bytesOf(join(out, name))]))).toEqual({
    'Classro_sad-rpr.ric': font,
    'Classro_sad-r-2.ric': plain,
    'kot.ric': plain,
  });
});

async function interruptReplacement(signal: NodeJS.Signals) {
  const { brick, attached } = await plugIn('bluetooth', { 'a.ric': plain });
  const [node, ...args] = [...CHECKOUT_RIC, 'brick', 'send', 'a.ric', '--force', ...attached.args];
  const env = { ...process.env, ...attached.env };
  const child = spawn(node, args, { cwd: scratch({ 'a.ric': font }), env, stdio: 'ignore' });
  const { respond } = attached;
  attached.respond = (message) => {
    if (message[1] !== WRITE) return respond(message);
    attached.respond = respond;
    child.kill(signal);
    return respond(message);
  };
  await once(child, 'exit');
  return { brick, attached };
}

it('puts the old file back when the terminal is closed', { tags: ['python'] }, async () => {
  expect((await interruptReplacement('SIGHUP')).brick.contents).toEqual({ 'a.ric': plain });
});

it('offers a rescued file at each connection, until it is back', { tags: ['python'] }, async () => {
  const { brick, attached } = await interruptReplacement('SIGKILL');
  expect(brick.contents).toEqual({});
  for (const command of ['info', 'list'])
    expect((await ricBrickInProcess(attached, [command])).err).toContain('ric brick restore');
  // The new file was sent in one message, so it appears as soon as its handle is closed.
  expect(await ricBrickInProcess(attached, ['restore'])).toMatchObject(
    failure(/already.*--force.*--keep-both/),
  );
  await ricBrickInProcess(attached, ['restore', '--keep-both']);
  expect(brick.contents).toEqual({ 'a.ric': font, 'a-2.ric': plain });
  expect((await ricBrickInProcess(attached, ['list'])).err).toBe('');
});

it('counts a leftover as free, and names what is in the way of sending', { tags: ['python'] }, async () => {
  const player = writePlayer([{ name: 'a.ric', first: 0, count: 1, ms: 500 }]);
  const { brick, attached } = await plugIn('bluetooth', { 'a.rxe': player });
  const folder = scratch({ 'b.ric': plain });
  const ric = (...args: string[]) => ricBrickInProcess(attached, args, folder);
  const free = brick.flash.room;
  brick.leaveWriteOpen(100_000);
  brick.program = 'a.rxe';
  expect([JSON.parse((await ric('info', '--json')).out).freeBytes, brick.program]).toEqual([free, 'a.rxe']);

  brick.program = undefined;
  brick.startDatalog();
  for (const command of ['send', 'play'])
    expect(await ric(command, 'b.ric')).toMatchObject(failure(/: NXT Datalog is running/));
});
