import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { drawText, parseRic, renderScreen } from 'ric-core';
import { Brick } from 'ric-core/brick';
import { keepOnDisk } from 'ric-core/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { explainUsbError } from '../../../core/src/node/usb-link';
import { SEEDED } from '../../support/arbitraries';
import { directLink } from '../../support/direct-link';
import { bytesOf, report, reportBytes } from '../../support/fixtures';
import { SimulatedBrick } from '../../support/simulated-brick';
import { scratch } from '../../support/system';

const filled = (size: number, seed = 1) => Uint8Array.from({ length: size }, (_, at) => at * seed + seed);
const OTHERS = { 'robot.rxe': filled(700, 3), 'a.ric.old': filled(90, 5) };
const openWrite = (name: string) =>
  Buffer.concat([Buffer.from(`\x01\x89${name.padEnd(20, '\0')}`, 'latin1'), Buffer.from([9, 0, 0, 0])]);

/** Every test ends with no handle open, and no misuse. */
async function connect(files: Record<string, Uint8Array> = {}, before?: Parameters<typeof directLink>[2]) {
  const device = new SimulatedBrick({ firmware: '1.29' }).load(files);
  const link = directLink(device, 64, before);
  onTestFinished(() => expect([device.misuses, device.handles.filter(Boolean)]).toEqual([[], []]));
  return { device, link, brick: await Brick.connect(link) };
}

it('tells of the brick, sends in one piece, lists again and again, reads and deletes', async () => {
  const { brick, device } = await connect({ 'empty.ric': new Uint8Array(0) });
  expect(await brick.info()).toEqual({
    name: 'NXT',
    address: '00:16:53:01:02:03',
    version: '1.29',
    firmware: 'lego',
    millivolts: 8000,
    freeBytes: 120_868,
  });
  const [, , source] = await Promise.all([
    brick.send('a.ric', reportBytes('font')),
    brick.send('b.ric', filled(500)),
    brick.read('A.RIC'),
  ]);
  expect([parseRic(source), device.flash.files[0].isLinear]).toEqual([report('font'), true]);
  for (let round = 0; round < 20; round++) expect(await brick.list()).toHaveLength(3);
  expect((await brick.read('empty.ric')).length).toBe(0);
  await brick.delete('a.ric');
  expect(await brick.list()).toEqual([
    { name: 'b.ric', size: 500 },
    { name: 'empty.ric', size: 0 },
  ]);
});

it.each(['*.ric', '*.*', 'a.*', 'a.ric', '', 'я.ric', 'a.ric.old\0'])(
  'deletes no match of %j',
  async (name) => {
    const { brick, device } = await connect(OTHERS);
    await expect(brick.delete(name)).rejects.toMatchObject({
      code: expect.stringMatching(/bad-name|no-such-file/),
    });
    expect(device.contents).toEqual(OTHERS);
  },
);

it.each([
  ['file-exists', 'A.ric', 9],
  ['bad-name', '*.ric', 9],
  ['bad-name', 'sixteen_letters_.ric', 9],
  ['bad-size', 'b.ric', 33_241],
  ['flash-full', 'b.ric', 100_000],
  ['flash-fragmented', 'b.ric', 60_000],
])('refuses with %s', async (code, name, size) => {
  const kept = { 'a.ric': filled(30_000) };
  const { brick, device } = await connect({ 'gap.ric': filled(45_000), ...kept });
  await brick.delete('gap.ric');
  await expect(brick.send(name, filled(size))).rejects.toMatchObject({ name: 'BrickError', code });
  expect(device.contents).toEqual(kept);
});

it('changes nothing while a program runs', async () => {
  const { brick, device } = await connect(OTHERS);
  device.program = 'robot.rxe';
  for (const work of [brick.delete('a.ric.old'), brick.send('a.ric', filled(9))])
    await expect(work).rejects.toMatchObject({ code: 'program-running' });
});

describe('what another client left open', () => {
  it.each([
    ['a write of our name', [openWrite('a.ric')]],
    ['four writes', [...'wxyz'].map(openWrite)],
    ['every handle', new Array(16).fill(Buffer.from('\x01\x86*.*\0', 'latin1'))],
  ])('is closed: %s', async (_, messages) => {
    const { brick, device } = await connect(OTHERS);
    for (const message of messages) device.answer(message);
    await brick.send('a.ric', filled(99));
    expect(device.contents).toEqual({ ...OTHERS, 'a.ric': filled(99) });
  });

  it('is closed before a deletion, even where nothing shows it', async () => {
    const { brick, device } = await connect(OTHERS);
    for (const message of [openWrite('x'), openWrite('y'), Uint8Array.of(1, 0x84, 0)]) device.answer(message);
    await brick.delete('a.ric.old');
    expect(Object.keys(device.contents)).toEqual(['robot.rxe']);
  });
});

describe('a replacement that fails puts the old file back', () => {
  const before = { 'a.ric': filled(300), ...OTHERS };

  async function replace(bytes: Uint8Array, meddle?: (message: Uint8Array) => void, signal?: AbortSignal) {
    const { brick, device } = await connect(before, meddle);
    const folder = scratch();
    const error = await brick
      .send('a.ric', bytes, { signal, replace: keepOnDisk(folder) })
      .catch((thrown) => thrown);
    expect([device.contents, readdirSync(folder)]).toEqual([before, []]);
    return error;
  }

  it('when the new one does not fit', async () => {
    expect((await replace(filled(121_000))).message).toMatch(/too full.*still has the old file/);
  });

  it('in pieces, when no gap in the flash holds it', async () => {
    const [wall, old] = [filled(28_000), filled(40_000, 3)];
    const { brick, device } = await connect({
      'gap.ric': wall,
      'b.ric': wall,
      'hole.ric': wall,
      'c.ric': wall,
    });
    for (const name of ['gap.ric', 'hole.ric']) await brick.delete(name);
    const pages = device.flash.reserve(old.length, false)!;
    device.flash.files.unshift({ name: 'a.ric', bytes: old, pages, isLinear: false });
    await expect(
      brick.send('a.ric', filled(40_000), { replace: keepOnDisk(scratch()) }),
    ).rejects.toMatchObject({
      code: 'flash-fragmented',
      message: expect.stringContaining('still has the old file'),
    });
    expect(Buffer.compare(device.contents['a.ric'], old)).toBe(0);
  });

  it('when it is cancelled', async () => {
    const cancel = new AbortController();
    expect(
      (await replace(filled(999), ([, opcode]) => opcode === 0x83 && cancel.abort(), cancel.signal)).code,
    ).toBe('cancelled');
  });

  it('when the new one reads back wrong', async () => {
    let writes = 0;
    expect(
      (await replace(filled(99, 7), (message) => message[1] === 0x83 && writes++ === 0 && message[5]++)).code,
    ).toBe('not-stored');
  });
});

it('loses nothing wherever the link is cut', async () => {
  const bytes = fc.uint8Array({ minLength: 1, maxLength: 400, size: 'max' });
  const cases = fc.sample(fc.tuple(bytes, bytes, fc.constantFrom('usb' as const, 'bluetooth' as const)), {
    ...SEEDED,
    numRuns: 6,
  });
  const folder = scratch();
  for (const [old, fresh, link] of cases) {
    for (const operation of ['send', 'replace', 'get']) {
      for (let [cutAt, isDone] = [1, false]; !isDone; cutAt++) {
        // The cut may come before the brick has the message, or before we have its reply.
        for (const arrives of [false, true]) {
          const device = new SimulatedBrick({ firmware: '1.32', link }).load({
            ...(operation !== 'send' && { 'a.ric': old }),
            ...OTHERS,
          });
          const cut = directLink(device, link === 'usb' ? 64 : 128, (message, index) => {
            if (index < cutAt) return;
            if (arrives) device.answer(message);
            if (link === 'usb') device.unplug();
            throw new Error('cut');
          });
          const brick = await Brick.connect(cut);
          const work =
            operation === 'get'
              ? brick.read('a.ric')
              : brick.send('a.ric', fresh, { replace: keepOnDisk(folder) });
          const error = await work.then(
            () => undefined,
            (thrown) => thrown,
          );
          isDone = !error;

          const { 'a.ric': there, ...others } = device.contents;
          expect(others).toEqual(OTHERS);
          if (error?.keptAt)
            expect([error.message.includes(error.keptAt), bytesOf(error.keptAt)]).toEqual([true, old]);
          const allowed = {
            get: [old],
            send: isDone ? [fresh] : [fresh, undefined],
            replace: isDone ? [fresh] : error.keptAt ? [old, fresh, undefined] : [old],
          };
          expect(allowed[operation as 'get']).toContainEqual(there);

          await (
            await Brick.connect(directLink(device))
          ).send('a.ric', fresh, { replace: async () => ({ place: '', discard: async () => undefined }) });
          expect([device.contents, device.misuses]).toEqual([{ ...OTHERS, 'a.ric': fresh }, []]);
        }
      }
    }
  }
});

it('shows a picture, sends only its changes, captures it, and restores the menu', async () => {
  const { brick, device, link } = await connect();
  const screen = renderScreen(report('ellipse'));
  screen.set(3, 63, true);
  expect(await brick.show(screen)).toBe(true);
  expect([device.display[119 + 3] & 1, device.menu[26], await brick.capture()]).toEqual([1, 0, screen]);

  link.sent.length = 0;
  await brick.show(drawText('x', { onto: screen }));
  expect([link.sent.length, link.sent[1].length < 17, await brick.capture()]).toEqual([3, true, screen]);

  device.display[117] |= 0x08;
  expect((await brick.capture()).bits.some(Boolean)).toBe(false);
  await brick.restoreMenu();
  expect(device.menu[26]).toBe(0x80);
});

it('names another firmware', async () => {
  const link = { exchange: async () => Uint8Array.of(2, 0x88, 0, 1, 0, 0, 9), close: async () => undefined };
  await expect(Brick.connect(link)).rejects.toMatchObject({ code: 'other-firmware' });
});

it.each([
  ['LIBUSB_ERROR_NOT_SUPPORTED', 'win32', "If LEGO's software is installed, close it"],
  ['LIBUSB_ERROR_ACCESS', 'win32', 'Another program'],
  ['LIBUSB_ERROR_BUSY', 'darwin', 'Another program'],
])('explains %s on %s', (reason, platform, advice) => {
  expect(explainUsbError(new Error(reason), platform).message).toContain(advice);
});
