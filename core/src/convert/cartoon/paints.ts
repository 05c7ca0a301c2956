import { CLEAR, differenceOf, type FlatPixels } from './flat-pixels.js';
import { distance, isBetween, labOf, WHITE, type Lab } from './lab.js';

/** The few colours that some art is painted in. The first stands for what is transparent. */
export type Paints = readonly Lab[];

export const NO_PAINT = 0;
const MOST_PAINTS = 48;
const MOST_SAMPLES = 200_000;
/** A pixel is flat if its neighbours differ by no more than this in any channel, which a JPEG's noise does not reach. */
const NOISE = 5;
/** Colours that are nearer than this are one paint. */
const SAME = 5;
/** The share of a picture that a paint covers at least: with flat pixels, or as thin lines, which have none. */
const LEAST_FLAT = 0.0001;
const LEAST_THIN = 0.001;

interface Tally {
  readonly colour: number;
  flat: number;
  all: number;
}

/** Similar colours share a number under 2^18. */
export function shortColour(colour: number): number {
  return ((colour >> 2) & 0x3f) | ((colour >> 4) & 0xfc0) | ((colour >> 6) & 0x3f000);
}

/** The commonest flat colours of all the pictures, and those of lines that are no mix of others. */
export function paintsOf(pictures: readonly FlatPixels[]): Paints {
  const { tallies, samples } = tally(pictures);
  const paints: Lab[] = [];
  const isNew = (colour: Lab, least: number): boolean =>
    paints.length < MOST_PAINTS && paints.every((paint) => distance(paint, colour) >= least);

  const flat = tallies.filter((each) => each.flat >= Math.min(LEAST_FLAT * samples, 8) && each.flat > 0);
  for (const { colour, flat: count, all } of flat.sort((a, b) => b.flat - a.flat)) {
    // A rare colour that is seldom flat is the fringe of an edge, unless it is plainly another.
    const isFringe = count < 0.3 * all && count < 0.002 * samples;
    if (isNew(labOf(colour), isFringe ? 3 * SAME : SAME)) paints.push(labOf(colour));
  }
  const thin = tallies.filter(({ all }) => all >= LEAST_THIN * samples);
  for (const colour of thin.sort((a, b) => b.all - a.all).map((each) => labOf(each.colour))) {
    const ends = [WHITE, ...paints];
    const isMix = (): boolean => ends.some((from) => paints.some((to) => isBetween(colour, from, to)));
    if (isNew(colour, 3 * SAME) && !isMix()) paints.push(colour);
  }
  const [commonest] = tallies.sort((a, b) => b.all - a.all);
  return [WHITE, ...(paints.length === 0 && commonest ? [labOf(commonest.colour)] : paints)];
}

/** The paint of a ground's colour. If that is clear, or was all trimmed away, it has none. */
export function groundPaint(paints: Paints, ground: number | undefined): number | undefined {
  if (ground === undefined) return undefined;
  if (ground >>> 24 === 0) return NO_PAINT;
  const distances = paints.map((paint, index) =>
    index === NO_PAINT ? SAME : distance(paint, labOf(ground)),
  );
  return distances.indexOf(Math.min(...distances));
}

function tally(pictures: readonly FlatPixels[]): { tallies: Tally[]; samples: number } {
  const pixels = pictures.reduce((sum, { colours }) => sum + colours.length, 0);
  const step = Math.ceil(Math.sqrt(pixels / MOST_SAMPLES));
  const tallies = new Map<number, Tally>();
  let samples = 0;
  for (const { width, height, colours } of pictures) {
    for (let y = 0; y < height; y += step) {
      let [last, each]: [number, Tally?] = [CLEAR];
      // Each row starts elsewhere, or an upright line could be missed.
      for (let x = (y / step) % step; x < width; x += step, samples++) {
        const at = y * width + x;
        const colour = colours[at]!;
        if (colour === CLEAR) continue;
        if (colour !== last) {
          const key = colour & 0xf8f8f8;
          each = tallies.get(key) ?? { colour, flat: 0, all: 0 };
          tallies.set(key, each);
          last = colour;
        }
        each!.all++;
        const isFlat =
          differenceOf(colour, colours[x > 0 ? at - 1 : at]!) <= NOISE &&
          differenceOf(colour, colours[x + 1 < width ? at + 1 : at]!) <= NOISE &&
          differenceOf(colour, colours[y > 0 ? at - width : at]!) <= NOISE &&
          differenceOf(colour, colours[y + 1 < height ? at + width : at]!) <= NOISE;
        if (isFlat) each!.flat++;
      }
    }
  }
  return { tallies: [...tallies.values()], samples };
}
