import assert from 'node:assert';
import {
  arg,
  createRic,
  INT32_MAX,
  INT32_MIN,
  op,
  Option,
  parseRic,
  renderPicture,
  renderScreen,
  withinLimits,
  type Call,
  type Op,
  type RicFile,
} from 'ric-core';
import { inTurns, timed, type Figure } from './figure';
import { drawPlainly } from './plain-drawer';
import { PICTURES } from './workspace';

const DRAWINGS_A_ROUND = 10_000;
const LEAST_GAIN = 5;

/** The warm mean of `renderScreen(parseRic(bytes))`. The baseline shares the parser and the interpreter, and holds a byte for each pixel. */
export async function drawing(): Promise<Figure[]> {
  for (const file of PICTURES.map(parseRic)) {
    const screen = renderScreen(file);
    const agrees = (pixel: number, at: number) =>
      Boolean(pixel) === screen.get(at % 100, Math.floor(at / 100));
    assert(drawPlainly(file).every(agrees), 'The baseline must draw the same pixels.');
  }

  const passes = Math.ceil(DRAWINGS_A_ROUND / PICTURES.length);
  const microseconds = (draw: (file: RicFile) => unknown) => () =>
    (timed(() => {
      for (let pass = 0; pass < passes; pass++) for (const bytes of PICTURES) draw(parseRic(bytes));
    }) *
      1000) /
    (passes * PICTURES.length);
  const [packed, plain] = await inTurns(9, microseconds(renderScreen), microseconds(drawPlainly));
  return [
    {
      work: 'Parse and draw a picture',
      measured: `${packed.toFixed(2)} µs`,
      baseline: `${plain.toFixed(2)} µs, pixel by pixel`,
      result: `${(plain / packed).toFixed(1)}× as fast`,
      target: `≥ ${LEAST_GAIN}×`,
      met: plain >= packed * LEAST_GAIN,
    },
  ];
}

/** Files made to be slow. Each is drawn or refused; the figure is the longest that either takes. */
export function limits(): Figure[] {
  const options = Option.xor | Option.fill;
  const many = (count: number, record: Op) => new Array<Op>(count).fill(record);
  const zigzag = Array.from({ length: 250 }, (_, index) => [index * 16, (index % 2) * 4095] as const);
  const farLine = op.line({ x1: arg(0), y1: arg(0), x2: arg(1), y2: arg(2) });
  const files = [
    many(300_000, op.circle({ x: 50, y: 32, radius: 4095, options })),
    many(300_000, op.circle({ x: 50, y: 32, radius: 4095 })),
    many(290_000, op.rectangle({ x: 0, y: 0, width: 4095, height: 4095, options })),
    many(290_000, op.line({ x1: 0, y1: 0, x2: 4095, y2: 4094 })),
    many(290_000, farLine),
    many(4000, op.polygon(zigzag, options)),
    [
      op.sprite(1, ['#.']),
      ...many(200_000, op.copybits({ spriteId: 1, x: 1, width: 4095, height: 4095, options })),
    ],
  ].map(createRic);
  const args = [INT32_MIN, INT32_MAX, INT32_MAX - 1];
  const calls: Call[] = [{ args }, { args, firmware: 'lego' }];
  const longest = Math.max(
    ...files.flatMap((file) =>
      calls.flatMap((call) =>
        [renderScreen, renderPicture].map((render) => timed(() => withinLimits(() => render(file, call)))),
      ),
    ),
  );
  return [
    {
      work: 'Draw or refuse a hostile file',
      measured: `${longest.toFixed(0)} ms`,
      baseline: '',
      result: '',
      target: 'about 1 s',
      met: longest <= 1500,
    },
  ];
}
