import { arg, Bitmap, op, SCREEN, writeRic } from 'ric-core';
import { Brick } from 'ric-core/brick';
import { planSending } from 'ric-core/brick/internal';
import { bitmapToRic } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { directLink } from '../../support/direct-link';
import { SimulatedBrick } from '../../support/simulated-brick';

const GET_VERSION = 0x88;
const MINOR_VERSION_AT = 5;

async function infoOf(version: string) {
  const device = new SimulatedBrick({ firmware: '1.29' });
  const answer = device.answer.bind(device);
  device.answer = (message) =>
    message[1] === GET_VERSION
      ? answer(message)!.with(MINOR_VERSION_AT, Number(version.slice(2)))
      : answer(message);
  const brick = await Brick.connect(directLink(device, 64));
  return brick.info();
}

it.each([
  ['1.29', 'lego'],
  ['1.31', 'lego'],
  ['1.32', 'enhanced'],
])('takes version %s for the %s firmware', async (version, firmware) => {
  expect(await infoOf(version)).toMatchObject({ version, firmware });
});

it('plans each file into the flash that those before it leave', async () => {
  const bytes = bitmapToRic(new Bitmap(SCREEN));
  const screens = ['a.ric', 'b.ric', 'c.ric'].map((name) => ({ name, bytes }));
  const plan = planSending(screens, { ...(await infoOf('1.29')), freeBytes: 2500 });
  expect(plan.map(({ problem }) => problem)).toEqual([
    undefined,
    undefined,
    expect.stringContaining('will not fit'),
  ]);
});

it('warns of a polygon that the brick would draw wrongly, and still sends it', async () => {
  const bytes = writeRic({
    ops: [
      op.polygon([
        [arg(0), 1],
        [9, 1],
        [5, 9],
      ]),
    ],
  });
  const [planned] = planSending([{ name: 'a.ric', bytes }], await infoOf('1.32'));
  expect(planned).toMatchObject({ problem: undefined, warnings: [expect.stringContaining('polygon')] });
});
