// Fontkit expands a glyph whole before it returns it, so the work is counted from inside, as it happens.
import { RicError } from '../errors.js';
import { LIMITS } from '../limits.js';

/** Private members of fontkit, which has no limit of its own. So its version is pinned, and tests fail if they change. */
interface Internals {
  getGlyph(...given: unknown[]): { _getContours?: () => unknown[][] } | null;
  readonly CFF2?: Charstrings;
  readonly 'CFF '?: Charstrings;
}

interface Charstrings {
  readonly stream: { readUInt8(): number };
}

/** A point takes two numbers and a share of an operator, and hints and calls come on top. */
const STEPS_A_POINT = 10;
/** A point is copied into each glyph that it is part of. */
const COPIES_A_POINT = 4;

/** Adds up points, and throws past `LIMITS.outlinePoints`. */
export function pointCounter(): (points: number) => void {
  let points = 0;
  return (more) => {
    points += more;
    if (points <= LIMITS.outlinePoints) return;
    const message = `The glyphs have more points than the outline limit of ${LIMITS.outlinePoints}. Choose fewer characters.`;
    throw new RicError('work-limit', message);
  };
}

/** Makes `font` stop once it has done more work than the most points should take. */
export function limitExpansion(font: object): void {
  const spend = pointCounter();
  countComposites(font as Internals, spend);
  countCharstrings(font as Internals, spend);
}

/** Counts composite glyphs, whose points multiply when they are nested. */
function countComposites(font: Internals, spend: (points: number) => void): void {
  const getGlyph = font.getGlyph.bind(font);
  font.getGlyph = (...given) => {
    spend(1);
    const glyph = getGlyph(...given);
    if (glyph?._getContours && !Object.hasOwn(glyph, '_getContours')) {
      const getContours = glyph._getContours.bind(glyph);
      glyph._getContours = () => {
        const contours = getContours();
        spend(contours.reduce((sum, { length }) => sum + length, 0) / COPIES_A_POINT);
        return contours;
      };
    }
    return glyph;
  };
}

/** Counts the steps of CFF subroutines, which multiply when they are nested, even if they draw nothing. */
function countCharstrings(font: Internals, spend: (points: number) => void): void {
  const stream = (font.CFF2 ?? font['CFF '])?.stream;
  if (!stream) return;
  const readUInt8 = stream.readUInt8.bind(stream);
  stream.readUInt8 = () => {
    spend(1 / STEPS_A_POINT);
    return readUInt8();
  };
}
