import {
  arg,
  Bitmap,
  drawText,
  op,
  Option,
  renderScreen,
  writeDocument,
  writeRic,
  type Animation,
  type Op,
} from 'ric-core';

export interface Sample {
  readonly name: string;
  readonly caption: string;
  readonly bytes: Uint8Array;
}

type Pair = [number, number];

const WHITE = Option.invert;
const SOLID = Option.fill;

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** A varmap that follows a curve through evenly spaced points. */
function curve(id: number, last: number, step: number, valueAt: (argument: number) => number): Op {
  return op.varmap(
    id,
    times(last / step + 1, (index): Pair => [index * step, Math.round(valueAt(index * step))]),
  );
}

function label(text: string, x: number, y: number): Op[] {
  const glyphs = drawText(text);
  return [
    op.sprite(1, glyphs),
    op.copybits({ spriteId: 1, width: glyphs.width, height: glyphs.height, x, y }),
  ];
}

function lake(): Op[] {
  // prettier-ignore
  const stars: Pair[] = [[4, 58], [13, 52], [20, 61], [41, 57], [47, 49], [56, 60], [62, 53], [92, 59], [96, 47], [7, 44], [89, 40], [33, 60]];
  // prettier-ignore
  const ridge: Pair[] = [[0, 20], [0, 29], [9, 37], [15, 32], [28, 49], [39, 35], [45, 39], [60, 25], [70, 23], [85, 32], [99, 25], [99, 20]];
  // prettier-ignore
  const shadows: Pair[][] = [
    [[28, 48], [26, 40], [31, 34], [28, 28], [36, 21], [52, 21], [39, 34]],
    [[9, 36], [8, 29], [13, 21], [22, 21], [15, 31]],
    [[85, 31], [84, 26], [88, 21], [99, 21], [99, 24]],
  ];
  // prettier-ignore
  const boat: Pair[][] = [[[22, 7], [38, 7], [35, 3], [25, 3]], [[30, 18], [30, 7], [38, 8]], [[28, 16], [28, 7], [23, 8]]];
  const ripples = [9, 6, 11, 4, 8, 5, 7, 2, 4];
  return [
    op.description(100, 64),
    op.rectangle({ options: SOLID, x: 0, y: 0, width: 99, height: 63 }),
    ...stars.map(([x, y]) => op.pixel({ options: WHITE, x, y })),
    op.circle({ options: WHITE | SOLID, x: 75, y: 48, radius: 9 }),
    op.circle({ options: SOLID, x: 80, y: 51, radius: 8 }),
    op.polygon(ridge, WHITE | SOLID),
    ...shadows.map((points) => op.polygon(points, SOLID)),
    op.polygon(ridge, WHITE),
    ...ripples.map((half, row) => {
      const middle = 74 + (row % 2) * 3;
      return op.line({
        options: WHITE,
        x1: middle - half,
        y1: 17 - 2 * row,
        x2: middle + half,
        y2: 17 - 2 * row,
      });
    }),
    ...boat.map((points) => op.polygon(points, WHITE | SOLID)),
    op.line({ options: WHITE, x1: 19, y1: 2, x2: 43, y2: 2 }),
  ];
}

function gauge(): Op[] {
  const hub = { x: 50, y: 17 };
  const onDial = (percent: number, radius: number): Pair => {
    const angle = Math.PI * (1 - percent / 100);
    return [Math.round(hub.x + radius * Math.cos(angle)), Math.round(hub.y + radius * Math.sin(angle))];
  };
  const line = ([x1, y1]: Pair, [x2, y2]: Pair): Op => op.line({ x1, y1, x2, y2 });
  // Lines and sprites only, so that LEGO's firmware can draw it too.
  return [
    op.description(100, 64),
    op.rectangle({ x: 0, y: 11, width: 99, height: 52 }),
    ...times(20, (step) => line(onDial(step * 5, 43), onDial(step * 5 + 5, 43))),
    ...times(11, (tick) => line(onDial(tick * 10, tick % 5 === 0 ? 36 : 40), onDial(tick * 10, 43))),
    ...label('POWER', 7, 0),
    ...label('%', 89, 0),
    op.sprite(1, ['.###.', '#####', '#####', '#####', '.###.']),
    op.copybits({ spriteId: 1, width: 5, height: 5, x: hub.x - 2, y: hub.y - 2 }),
    curve(2, 100, 5, (percent) => onDial(percent, 33)[0]),
    curve(3, 100, 5, (percent) => onDial(percent, 33)[1]),
    op.line({ x1: hub.x, y1: hub.y, x2: arg(0, 2), y2: arg(0, 3) }),
    // LEGO's firmware puts a number only on every eighth row.
    op.numbox({ x: 69, y: 0, value: arg(0) }),
  ];
}

function orbit(): Animation {
  const frames = 30;
  const angle = (frame: number): number => (2 * Math.PI * frame) / frames + 0.6;
  const middle = { x: 50, y: 32 };
  const onOrbit = (frame: number): { x: number; y: number } => ({
    x: Math.round(middle.x + 41 * Math.cos(angle(frame))),
    y: Math.round(middle.y + 24 * Math.sin(angle(frame))),
  });
  const sky = [
    op.rectangle({ x: 0, y: 0, width: 99, height: 63 }),
    op.circle({ options: SOLID, ...middle, radius: 15 }),
    op.ellipse({ options: Option.xor, ...middle, radiusX: 27, radiusY: 5 }),
    ...times(frames, (dot) => op.pixel(onOrbit(dot))),
  ];
  const moon = (frame: number): Op =>
    op.circle({ options: SOLID, ...onOrbit(frame), radius: Math.round(4 - 1.6 * Math.sin(angle(frame))) });
  return {
    kind: 'animation',
    frames: times(frames, (frame) => ({ bitmap: renderScreen({ ops: [...sky, moon(frame)] }), ms: 80 })),
  };
}

/** The library's own font, made bold by drawing each letter twice, one pixel apart. */
function boldFont(): Op[] {
  const [first, count, width, height] = [32, 95, 7, 8];
  const sheet = new Bitmap({ left: 0, bottom: 0, width: count * width, height });
  for (let index = 0; index < count; index++) {
    for (const shift of [0, 1])
      drawText(String.fromCharCode(first + index), {
        onto: sheet,
        x: index * width + shift,
        options: Option.or,
      });
  }
  const always = (id: number, value: number): Op =>
    op.varmap(id, [
      [0, value],
      [255, value],
    ]);
  return [
    op.sprite(1, sheet),
    op.varmap(2, [
      [first, 0],
      [first + count - 1, (count - 1) * width],
    ]),
    always(3, 0),
    always(4, width),
    always(5, height),
    op.font(width, height + 1),
  ];
}

/** Built when asked for, so that a start with a file does not wait for them. */
export function buildSamples(): Sample[] {
  return [
    { name: 'lake.ric', caption: 'A picture', bytes: writeRic({ ops: lake() }) },
    { name: 'gauge.ric', caption: 'A gauge', bytes: writeRic({ ops: gauge() }) },
    { name: 'orbit.ric', caption: 'An animation', bytes: writeDocument(orbit()) },
    { name: 'bold.ric', caption: 'A font', bytes: writeRic({ ops: boldFont() }) },
  ];
}
