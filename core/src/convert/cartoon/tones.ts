import { distance, WHITE } from './lab.js';
import { NO_PAINT } from './paints.js';
import type { Survey } from './survey.js';

/** How some paints are shown in black and white. */
export interface Tones {
  /** The paint of what lies beyond the picture. */
  readonly ground: number;
  readonly isBlack: readonly boolean[];
  /** The lightness by which the owner of a line is chosen. The paper is lighter than white. */
  readonly lightness: readonly number[];
  /** Whether a line must part two paints of the same tone. */
  needsLine(one: number, other: number): boolean;
}

/** Paints that run into each other, as in a gradient. They get one tone, or the gradient would be cut in two. */
interface Blend {
  readonly paints: readonly number[];
  readonly area: number;
  readonly lightness: number;
}

/** The least change of colour that gets a black line, and a white one. Against the paper, less is enough. */
const PLAIN = { onWhite: 9, onBlack: 17, onPaper: 4.5 };
/** The lighter a colour is, the fewer dark details it takes to make it white. */
const LIGHTNESS = {
  darkest: 24,
  darker: 32,
  dark: 40,
  bold: 62,
  highlight: 88,
  pale: 93,
  white: 97,
  paper: 200,
};
/** In pixels. A narrow area has no room for a line on both sides, and the strokes of letters look weak with one. */
const WIDTH = { narrow: 2.6, stroke: 6 };
/** A border that is shorter than this many pixels tells nothing. */
const LEAST_BORDER = 2;

/** Without a `knownGround`, a paint that has most of the rim is the ground. */
export function tonesOf(survey: Survey, knownGround?: number): Tones {
  const { paints, rim, area } = survey;
  const all = [...paints.keys()];
  const ground =
    knownGround ?? all.find((paint) => rim[paint]! > sum(all, (each) => rim[each]!) / 2) ?? NO_PAINT;
  // On a clear ground, white is a paint like any other.
  const isOpaque = area[NO_PAINT] === 0;
  const isPaper = paints.map(
    (colour, paint) =>
      paint === NO_PAINT ||
      (paint === ground && colour[0] > LIGHTNESS.bold) ||
      (isOpaque && distance(colour, WHITE) < 100 - LIGHTNESS.white),
  );
  const lightness = paints.map(([own], paint) =>
    isPaper[paint] ? LIGHTNESS.paper + own + Number(paint === NO_PAINT) : own,
  );

  const isPlain = (one: number, other: number, least: number): boolean => {
    if (one === other) return false;
    if (one === NO_PAINT || other === NO_PAINT) return !(isOpaque && isPaper[one] && isPaper[other]);
    const apart = distance(paints[one]!, paints[other]!);
    const contrast = survey.border(one, other) > LEAST_BORDER ? survey.contrast(one, other) : apart / 2;
    return Math.min(contrast, 1.5 * apart) >= (isPaper[one] || isPaper[other] ? PLAIN.onPaper : least);
  };
  const blends = blendsOf(survey, isPaper, (one, other) => !isPlain(one, other, PLAIN.onWhite));
  const filled: Blend[] = [];
  for (const blend of blends)
    if (isFilled(blend, filled, { survey, lightness, ground, blends })) filled.push(blend);
  const isBlack = all.map((paint) => {
    const blend = blends.find((each) => each.paints.includes(paint));
    if (!blend) return false;
    // The far ends of a wide gradient, such as a highlight or a pupil, keep their own tone.
    const own = lightness[paint]!;
    if (own <= LIGHTNESS.darkest && blend.lightness > LIGHTNESS.dark) return true;
    return filled.includes(blend) && (own < LIGHTNESS.highlight || own - blend.lightness < PLAIN.onBlack);
  });

  const lines = all.map((one) =>
    all.map((other) => isPlain(one, other, isBlack[one] ? PLAIN.onBlack : PLAIN.onWhite)),
  );
  return { ground, isBlack, lightness, needsLine: (one, other) => lines[one]![other]! };
}

interface Art extends Pick<Tones, 'lightness' | 'ground'> {
  readonly survey: Survey;
  readonly blends: readonly Blend[];
}

/** A dark, bold or narrow area is filled, unless that would swallow the darker ones that are `filled` already. */
function isFilled(
  blend: Blend,
  filled: readonly Blend[],
  { survey, lightness, ground, blends }: Art,
): boolean {
  const borderOf = ({ paints }: Blend, counts: (other: number) => boolean): number => {
    const others = [...lightness.keys()].filter((other) => !paints.includes(other) && counts(other));
    const rim = counts(NO_PAINT) ? sum(paints, (own) => (own === ground ? 0 : survey.rim[own]!)) : 0;
    return rim + sum(paints, (own) => sum(others, (other) => survey.border(own, other)));
  };
  const whole = borderOf(blend, () => true);
  const shareOn = (counts: (other: number) => boolean): number => borderOf(blend, counts) / whole;
  const darker = filled.filter((other) => blend.lightness - other.lightness > PLAIN.onWhite);

  const onWhite = shareOn((other) => lightness[other]! > LIGHTNESS.white);
  const onLighter = shareOn((other) => lightness[other]! > blend.lightness);
  const onBlack = shareOn((other) => darker.some(({ paints }) => paints.includes(other)));
  const hasDetail = darker.some(
    (detail) =>
      borderOf(detail, (other) => blend.paints.includes(other)) >
      Math.max(0.7 * borderOf(detail, () => true), 4 * LEAST_BORDER),
  );
  // A border is counted in steps across and down, which makes it about a quarter too long.
  const width = (2.5 * blend.area) / whole;

  if (blend.lightness <= LIGHTNESS.darkest) return true;
  if (onWhite > 0.97) return blends.length === 1 || blend.lightness < LIGHTNESS.pale;
  if (blend.lightness <= LIGHTNESS.dark)
    return onBlack < 0.45 && (!hasDetail || blend.lightness <= LIGHTNESS.darker);
  if (blend.lightness <= LIGHTNESS.bold && width < WIDTH.stroke && onWhite > 0.75) return true;
  if (onBlack >= 0.12) return false;
  return (blend.lightness <= LIGHTNESS.bold && !hasDetail) || (width < WIDTH.narrow && onLighter > 0.85);
}

/** The darkest first. */
function blendsOf(
  survey: Survey,
  isPaper: readonly boolean[],
  isSoft: (one: number, other: number) => boolean,
): Blend[] {
  const left = new Set(
    [...survey.paints.keys()].filter((paint) => !isPaper[paint] && survey.area[paint]! > 0),
  );
  const blends: Blend[] = [];
  for (const first of left) {
    const paints = [first];
    left.delete(first);
    for (const paint of paints) {
      const joined = [...left].filter(
        (other) => survey.border(paint, other) > LEAST_BORDER && isSoft(paint, other),
      );
      for (const other of joined) left.delete(other);
      paints.push(...joined);
    }
    const area = sum(paints, (paint) => survey.area[paint]!);
    const lightness = sum(paints, (paint) => survey.area[paint]! * survey.paints[paint]![0]) / area;
    blends.push({ paints, area, lightness });
  }
  return blends.sort((a, b) => a.lightness - b.lightness);
}

function sum(paints: readonly number[], amountOf: (paint: number) => number): number {
  return paints.reduce((total, paint) => total + amountOf(paint), 0);
}
