import { readdirSync } from 'node:fs';
import { Bitmap, parseRic, renderScreen, SCREEN } from 'ric-core';
import { Brick } from 'ric-core/brick';
import { onlyCopies, planBatch, putBack, sendPlan, type Outgoing } from 'ric-core/brick/internal';
import { bitmapToRic } from 'ric-core/convert';
import { keepOnDisk } from 'ric-core/node';
import { rescuedFiles } from 'ric-core/node/internal';
import { describe, expect, it, onTestFinished } from 'vitest';
import { directLink } from '../../support/direct-link';
import { report, reportBytes } from '../../support/fixtures';
import { SimulatedBrick } from '../../support/simulated-brick';
import { scratch } from '../../support/system';

const WRITE = 0x83;
const WRITE_MAP = 0x95;
const [plain, font] = [reportBytes('plain'), reportBytes('font')];
const filled = (size: number) => Uint8Array.from({ length: size }, (_, at) => at + 1);

function newDevice(files: Record<string, Uint8Array> = {}) {
  const device = new SimulatedBrick({ firmware: '1.29' }).load(files);
  onTestFinished(() => expect(device.misuses).toEqual([]));
  return device;
}

const connect = (device: SimulatedBrick, before?: (message: Uint8Array) => void) =>
  Brick.connect(directLink(device, 64, before));
const cutAt = (opcode: number) => (message: Uint8Array) => {
  if (message[1] === opcode) throw new Error('cut');
};
const planFor = async (brick: Brick, files: Outgoing[]) =>
  planBatch(files, await brick.info(), await brick.list());

describe('showing', () => {
  const [first, second] = [renderScreen(report('ellipse')), renderScreen(report('plain'))];
  const screenOf = (device: SimulatedBrick) => device.display.slice(119, 919);

  it('paints nothing after a button press, until it is started anew', async () => {
    const device = newDevice();
    const brick = await connect(device);
    await brick.show(first);
    device.press(filled(800));
    expect([await brick.show(second), await brick.show(first), brick.wasButtonPressed]).toEqual([
      false,
      false,
      true,
    ]);
    await brick.restoreMenu();
    expect([screenOf(device), device.menu[26]]).toEqual([filled(800), 0x80]);
    expect([await brick.show(second), await brick.capture()]).toEqual([true, second]);
  });

  it('has the menu drawn again after a press in the middle of a frame', async () => {
    const device = newDevice();
    let writes = 0;
    const brick = await connect(
      device,
      ([, opcode]) => opcode === WRITE_MAP && ++writes === 3 && device.press(filled(800)),
    );
    expect([await brick.show(first), brick.wasButtonPressed]).toEqual([false, true]);
    expect(screenOf(device)).toEqual(new Uint8Array(800));
  });

  it('keeps what the menu drew after a press, if nothing was painted over it', async () => {
    const device = newDevice();
    let messagesUntilPress = Infinity;
    const brick = await connect(device, () => messagesUntilPress-- === 0 && device.press(filled(800)));
    await brick.show(first);
    // Showing the same picture again sends no pixels, so the press follows the look at the menu.
    messagesUntilPress = 1;
    await brick.show(first);
    expect([await brick.show(first), brick.wasButtonPressed]).toEqual([false, true]);
    expect(screenOf(device)).toEqual(filled(800));
  });

  it('gives back the very screen that it covered', async () => {
    const device = newDevice();
    device.press(filled(800));
    const brick = await connect(device);
    for (const frame of [first, second]) await brick.show(frame);
    await brick.restoreMenu();
    expect([screenOf(device), device.menu[26]]).toEqual([filled(800), 0x80]);
  });
});

it('leaves the data logger alone', async () => {
  const device = newDevice({ 'a.ric': plain });
  device.startDatalog();
  const brick = await connect(device);
  await brick.recoverFlash();
  await expect(brick.delete('nosuch.ric')).rejects.toThrow('NXT Datalog');
  await expect(brick.send('b.ric', plain)).rejects.toThrow('NXT Datalog');
  expect([(await brick.read('a.ric')).memory, device.handles[0]?.kind]).toEqual([plain, 'write']);
});

it('sends no file at a stray size, and a picture draws the same', async () => {
  const device = newDevice();
  const brick = await connect(device);
  const bitmap = new Bitmap({ ...SCREEN, width: 56, height: 62 });
  bitmap.bits.fill(1);
  const bytes = bitmapToRic(bitmap);
  await brick.send('a.ric', bytes);
  for (const size of [473, 981, 982]) await brick.send(`${size}.ric`, filled(size));
  await expect(brick.send('a.txt', filled(474))).rejects.toMatchObject({ code: 'bad-size' });
  const stored = device.contents['a.ric'];
  expect([bytes.length, stored.length]).toEqual([474, 484]);
  expect(renderScreen(parseRic(stored)).bits.join()).toBe(renderScreen(parseRic(bytes)).bits.join());
});

it('reads an unfilled data file and a cropped log, but no picture that the firmware damaged', async () => {
  const device = newDevice({ 'OBD_1.log': filled(33_241), 'a.ric': filled(33_241) });
  device.loadUnfilled('data.txt', filled(70), 2000);
  const brick = await connect(device);
  expect((await brick.read('data.txt')).memory).toEqual(filled(70));
  expect(Buffer.compare((await brick.read('OBD_1.log')).memory, filled(33_241))).toBe(0);
  await expect(brick.read('a.ric')).rejects.toMatchObject({ code: 'bad-size' });
});

describe('the flash of a large send that was cut', () => {
  async function afterCut() {
    const device = newDevice();
    await expect((await connect(device, cutAt(WRITE))).send('big.ric', filled(120_000))).rejects.toThrow(
      'lost',
    );
    return connect(device);
  }

  it('takes the next file', async () => {
    const brick = await afterCut();
    await brick.send('next.ric', filled(5000));
    expect(await brick.list()).toEqual([{ name: 'next.ric', size: 5000 }]);
  });

  it('counts as free for a plan', async () => {
    const brick = await afterCut();
    await brick.recoverFlash();
    expect((await brick.info()).freeBytes).toBe(121_124);
  });
});

describe('a plan', () => {
  const many = (count: number, bytes: Uint8Array) =>
    Array.from({ length: count }, (_, at) => ({ name: `${at}.ric`, bytes }));

  it.each([
    ['the flash', many(120, bitmapToRic(new Bitmap(SCREEN))), 119, 'has room for'],
    ['127 files', many(130, plain), 127, '127 files at most'],
  ])('foretells the limit of %s, and sending counts what was left', async (_, files, fitting, reason) => {
    const brick = await connect(newDevice());
    const plan = await planFor(brick, files);
    const { sentence, notDone } = await sendPlan(brick, plan, keepOnDisk(scratch()));
    expect(plan.summary).toBe(`${fitting} of ${files.length} files will be sent.`);
    expect(sentence).toMatch(`Sent ${fitting} of ${files.length} files. ${files.length - fitting} w`);
    expect([notDone[0].reason, (await brick.list()).length]).toEqual([
      expect.stringContaining(reason),
      fitting,
    ]);
  });

  it('reports clashes, with names that are free', async () => {
    const brick = await connect(newDevice({ 'a.ric': plain, 'a-2.ric': plain }));
    const { files } = await planFor(
      brick,
      ['a.ric', 'A.ric', 'a-3.ric'].map((name) => ({ name, bytes: font })),
    );
    expect(files).toMatchObject([
      { brickName: 'a.ric', clash: 'brick', keepBothName: 'a-4.ric', replaces: true },
      {
        brickName: 'A.ric',
        clash: 'batch',
        keepBothName: 'A-5.ric',
        problem: expect.stringContaining('Another'),
      },
      { brickName: 'a-3.ric', clash: undefined },
    ]);
  });

  it('is taken by no other brick', async () => {
    const plan = await planFor(await connect(newDevice({ 'a.ric': plain })), [
      { name: 'a.ric', bytes: font },
    ]);
    const other = newDevice({ 'a.ric': plain });
    other.address[5]++;
    await expect(sendPlan(await connect(other), plan, keepOnDisk(scratch()))).rejects.toMatchObject({
      code: 'other-brick',
    });
    expect(other.contents).toEqual({ 'a.ric': plain });
  });
});

describe('a rescued file', () => {
  const ADDRESS = '00:16:53:01:02:03';

  async function cutReplacement(opcode: number) {
    const [device, folder] = [newDevice({ 'a.ric': plain }), scratch()];
    await keepOnDisk(folder)('no address.ric', font);
    const brick = await connect(device, cutAt(opcode));
    await expect(brick.send('a.ric', font, { replace: keepOnDisk(folder) })).rejects.toThrow('safe at');
    return { device, folder, brick: await connect(device) };
  }

  it('is offered to its own brick only, and put back', async () => {
    const { device, folder, brick } = await cutReplacement(WRITE);
    expect(await rescuedFiles('00:16:53:01:02:04', folder)).toEqual([]);
    const rescued = await onlyCopies(brick, await rescuedFiles(ADDRESS, folder));
    expect(rescued).toMatchObject([{ name: 'a.ric', brickName: 'NXT' }]);
    await putBack(brick, rescued[0]);
    expect([device.contents, readdirSync(folder).length]).toEqual([{ 'a.ric': plain }, 1]);
  });

  it('outlasts another picture of its name and size, and a second cut', async () => {
    const { device, folder, brick } = await cutReplacement(WRITE);
    await brick.send('a.ric', plain.with(-1, plain.at(-1)! ^ 1));
    const [rescued] = await onlyCopies(brick, await rescuedFiles(ADDRESS, folder));
    expect(rescued).toMatchObject({ name: 'a.ric' });
    await expect(putBack(await connect(device, cutAt(WRITE)), rescued, {}, 'b.ric')).rejects.toThrow('lost');
    expect(await rescued.read()).toEqual(plain);
  });

  it('is dropped if the brick never lost it', async () => {
    const { folder, brick } = await cutReplacement(0x85);
    expect([
      await onlyCopies(brick, await rescuedFiles(ADDRESS, folder)),
      readdirSync(folder).length,
    ]).toEqual([[], 1]);
  });
});
