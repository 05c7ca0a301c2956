import { SPARE_CODES } from '../document/spare-codes.js';
import { RicError } from '../errors.js';
import { LAST_CODE } from '../format/metadata-varmaps.js';

/** A range may be wider than a font has room for, since only what the source draws of it takes codes. */
const MOST_ASKED_FOR = 1024;

export function checkAskedFor(points: readonly number[]): void {
  if (points.length > MOST_ASKED_FOR) throw tooMany(points.length);
}

/** The code point at each code, in rising order. Those of Latin-1 keep their number, and the rest get spare ones. */
export function assignCodes(points: readonly number[]): Map<number, number> {
  if (points.length > LAST_CODE) throw tooMany(points.length);
  const own = new Set(points.filter((point) => point <= LAST_CODE));
  const spare = SPARE_CODES.filter((code) => !own.has(code));
  const pairs = points.map((point) => [own.has(point) ? point : spare.shift()!, point] as const);
  return new Map(pairs.sort(([a], [b]) => a - b));
}

function tooMany(count: number): RicError {
  const message = `These are ${count} characters, and a font has room for ${LAST_CODE}. Choose fewer, or make several fonts.`;
  return new RicError('invalid-argument', message);
}
