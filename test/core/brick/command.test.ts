import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseRic, renderPicture, renderScreen } from 'ric-core';
import { Brick } from 'ric-core/brick';
import { toPng } from 'ric-core/convert';
import { openSerialLink } from 'ric-core/node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { TOOLS_FOR, USB_IDS } from '../../support/attached-brick';
import { CHECKOUT_RIC, plugIn, ricBrick, ricBrickInProcess } from '../../support/bricks';
import { bytesOf, report, reportBytes, reportPath } from '../../support/fixtures';
import { boundByPermissions, scratch } from '../../support/system';

const [plain, font] = [reportBytes('plain'), reportBytes('font')];
const failure = (words: string | RegExp) => ({ status: 1, out: '', err: expect.stringMatching(words) });

describe.each(['usb', 'bluetooth'] as const)('over %s', (link) => {
  const tags = TOOLS_FOR[link];
  const run = link === 'usb' ? ricBrick : ricBrickInProcess;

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
    const ric = (...args: string[]) => run(attached, args, folder);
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
    const { err } = await run(attached, ['get', 'a/b', 'a_b', '-o', '.', '--force'], folder);
    expect(['a_b', 'a_b-2'].map((name) => bytesOf(join(folder, name)))).toEqual([plain, font]);
    expect(err).toContain('named “a_b-2”');
  });

  it('gives up on a brick that falls silent, and says where the old file is', { tags }, async () => {
    const { brick, attached } = await plugIn(link, { 'a.ric': plain });
    // A serial port's time-out is ours, and follows this clock. That of USB is libusb's.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    attached.respond = (message) =>
      message[1] === 0x83 ? (vi.advanceTimersByTime(5000), []) : [brick.answer(message)];
    const result = await run(attached, ['send', 'a.ric', '--force'], scratch({ 'a.ric': font }));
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
  attached.respond = () => (attached.detach(), []);
  expect(await ricBrick(attached, ['info'])).toEqual(failure('was lost'));
  expect(await ricBrick({ ...attached, args: ['--port', join(scratch(), 'COM9')] }, ['info'])).toEqual(
    failure('cannot be opened'),
  );
});

it(
  'says that the link was lost if the port hangs up before it is first read',
  { tags: ['python'] },
  async () => {
    const { attached } = await plugIn('bluetooth');
    await attached.hangUpAtNextMessage();
    const link = await openSerialLink(attached.place);
    const reply = link.exchange(Uint8Array.of(0x01, 0x88));
    // The message is written by another thread, but reading cannot begin while this one is busy.
    for (const end = Date.now() + 30_000; existsSync(attached.place) && Date.now() < end;);
    await expect(Brick.connect({ ...link, exchange: () => reply })).rejects.toThrow('was lost');
  },
);
