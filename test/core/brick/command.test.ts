import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseRic, renderPicture, renderScreen } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { TOOLS_FOR, USB_IDS } from '../../support/attached-brick';
import { CHECKOUT_RIC, plugIn, ricBrick } from '../../support/bricks';
import { bytesOf, report, reportBytes, reportPath } from '../../support/fixtures';
import { boundByPermissions, scratch } from '../../support/system';

const [plain, font] = [reportBytes('plain'), reportBytes('font')];
const failure = (words: string | RegExp) => ({ status: 1, out: '', err: expect.stringMatching(words) });

describe.each(['usb', 'bluetooth'] as const)('over %s', (link) => {
  const tags = TOOLS_FOR[link];

  it('sends, lists, gets, deletes, shows and captures', { tags }, async () => {
    const { brick, attached } = await plugIn(link, {
      '../\x1bx.ric': plain,
      'robot.rxe': font,
      'a.ric': plain,
    });
    const folder = scratch({
      'a.ric': font,
      'my holiday in Köln.png': toPng(renderPicture(report('plain'))),
    });
    const ric = (...args: string[]) => ricBrick(attached, args, folder);
    const { respond } = attached;
    attached.respond = (message) => (
      (attached.respond = respond),
      [Uint8Array.of(2, 0x0b, 0, 0, 0), brick.answer(message)]
    );
    expect((await ric('info')).out).toMatch(/^NXT .*\n {2}Firmware 1.29\n {2}Battery 8.0 V\n/);

    expect(await ric('send', 'a.ric', 'my holiday in Köln.png')).toEqual(
      failure(/already. Add --force[^]*named “my hol Koln-yts.ric”/),
    );
    expect(brick.contents).toMatchObject({ 'a.ric': plain, 'my hol Koln-yts.ric': plain });
    expect((await ric('send', 'a.ric', '--force')).err).toContain('needs the enhanced firmware');
    expect((await ric('list')).out).toMatch(/ a.ric\n.* Koln-yts.ric\n.*\.\.\/\\u001bx.ric\n$/);

    await ric('get', 'a.ric', '../\x1bx.ric', '-o', 'out');
    expect([readdirSync(join(folder, 'out')), bytesOf(join(folder, 'out/a.ric'))]).toEqual([
      ['..__x.ric', 'a.ric'],
      font,
    ]);
    expect(await ric('delete', '*.ric', 'a.ric')).toEqual(failure('pattern'));
    expect(Object.keys(brick.contents)).toEqual(['my hol Koln-yts.ric', 'robot.rxe', '../\x1bx.ric']);

    await ric('show', reportPath('ellipse'));
    await ric('capture', '-o', 'screen.ric');
    expect(renderScreen(parseRic(bytesOf(join(folder, 'screen.ric'))))).toEqual(
      renderScreen(report('ellipse')),
    );
    expect(brick.handles.filter(Boolean)).toEqual([]);
  });

  it('gets two files whose names are one on a disk', { tags }, async () => {
    const { attached } = await plugIn(link, { 'a/b': plain, a_b: font });
    const folder = scratch();
    const { err } = await ricBrick(attached, ['get', 'a/b', 'a_b', '-o', '.', '--force'], folder);
    expect(['a_b', 'a_b-2'].map((name) => bytesOf(join(folder, name)))).toEqual([plain, font]);
    expect(err).toContain('named “a_b-2”');
  });

  it('gives up on a brick that falls silent, and says where the old file is', { tags }, async () => {
    const { brick, attached } = await plugIn(link, { 'a.ric': plain });
    attached.respond = (message) => (message[1] === 0x83 ? [] : [brick.answer(message)]);
    const result = await ricBrick(attached, ['send', 'a.ric', '--force'], scratch({ 'a.ric': font }));
    expect(result).toEqual(failure('did not answer'));
    expect(bytesOf(/safe at (.*)/.exec(result.err)![1])).toEqual(plain);
  });
});

it.each([
  ['no brick', USB_IDS.none, 'No brick was found'],
  ['a brick in update mode', USB_IDS.updateMode, 'firmware-update mode'],
])('says what to do about %s', { tags: ['umockdev', 'gcc'] }, async (_, ids, words) => {
  expect(await ricBrick((await plugIn('usb', {}, ids)).attached, ['info'])).toEqual(failure(words));
});

it.each([
  ['usb', 'dev/bus/usb/001/002', 'udev rule'],
  ['bluetooth', '', 'dialout'],
] as const)(
  'says how to get permission for %s',
  { tags: ['umockdev', 'gcc', 'python', 'setpriv'] },
  async (link, node, words) => {
    const { attached } = await plugIn(link);
    chmodSync(join(attached.place, node), 0);
    const ric = [boundByPermissions(process.execPath), CHECKOUT_RIC[1]];
    expect(await ricBrick(attached, ['info'], undefined, ric)).toEqual(failure(words));
  },
);

it('says that the link was lost, or that there is no such port', { tags: ['python'] }, async () => {
  const { attached } = await plugIn('bluetooth');
  // A port that goes before its first read looks silent to `serialport`, and is reported as a timeout.
  // So it goes once the command has asked, and `serialport` has logged that it waits for the answer.
  let hasAsked = false;
  attached.respond = () => ((hasAsked = true), []);
  const command = spawn(CHECKOUT_RIC[0], [CHECKOUT_RIC[1], 'brick', 'info', ...attached.args], {
    env: { ...process.env, ...attached.env, DEBUG: 'serialport/bindings-cpp/unixRead' },
  });
  const [out, closed] = [text(command.stdout), once(command, 'close')];
  let err = '';
  command.stderr.on('data', (chunk) => (err += chunk));
  await expect.poll(() => hasAsked && err, { timeout: 30_000 }).toMatch('waiting for readable');
  attached.detach();
  const [status] = await closed;
  expect({ status, out: await out, err }).toEqual(failure('was lost'));
  expect(await ricBrick({ ...attached, args: ['--port', join(scratch(), 'COM9')] }, ['info'])).toEqual(
    failure('cannot be opened'),
  );
});
