import type { RgbaImage } from '../draw/rgba.js';
import { commonestColour, type Cell } from './sheet-cells.js';

const SMALLEST_CELL = 4;
/** A colour that differs more than this from the ground, in some channel, is drawn. */
const CONTRAST = 24;
/** A cell's edge may cross this share of the ink that other lines cross, since box-drawing letters touch. */
const MOST_CUT = 0.3;
const MOST_BLANK = 0.25;
const GAPS = [1, 2, 3, 4];

/** For each column, or each row: how many of its pixels are drawn, and how many of those touch one in the line before. */
interface Profile {
  readonly drawn: Uint32Array;
  readonly joined: Uint32Array;
}

/**
 * The size of a sheet's cells, where the image makes it plain: the smallest whose edges cut almost no ink. With
 * `hasLines`, lines may be drawn between the cells, and are no part of them.
 */
export function likelyCell(image: RgbaImage, { hasLines = false } = {}): Cell | undefined {
  const [columns, rows] = profilesOf(image);
  const [across, down] = [betweenLines(columns, image.height), betweenLines(rows, image.width)];
  if (hasLines && across && down) return { width: across, height: down };
  const [width, height] = [sideOf(columns), sideOf(rows)];
  return width || height ? { width: width ?? image.width, height: height ?? image.height } : undefined;
}

function profilesOf(image: RgbaImage): [columns: Profile, rows: Profile] {
  const { width, height, data } = image;
  const [red = 0, green = 0, blue = 0, alpha = 0] = data[3] === 0 ? [] : commonestColour(image);
  const differs = (at: number, ground: number): boolean => Math.abs(data[at]! - ground) > CONTRAST;
  const profile = (length: number): Profile => ({
    drawn: new Uint32Array(length),
    joined: new Uint32Array(length),
  });
  const [columns, rows] = [profile(width), profile(height)];
  const latest = new Uint8Array(width);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const isDrawn =
        differs(at + 3, alpha) ||
        (alpha > 0 && (differs(at, red) || differs(at + 1, green) || differs(at + 2, blue)));
      if (isDrawn) {
        columns.drawn[x]!++;
        rows.drawn[y]!++;
        if (x > 0 && latest[x - 1]) columns.joined[x]!++;
        if (latest[x]) rows.joined[y]!++;
      }
      latest[x] = Number(isDrawn);
    }
  }
  return [columns, rows];
}

/** A sheet with gaps between its cells divides evenly once one more gap is added at its end. */
function sideOf(profile: Profile): number | undefined {
  const sideWith = (gap: number): number | undefined => {
    const padded = (counts: Uint32Array): Uint32Array =>
      Uint32Array.from([...counts, ...new Uint32Array(gap)]);
    const pitch = pitchOf({ drawn: padded(profile.drawn), joined: padded(profile.joined) });
    const isGapEmpty = pitch && profile.drawn.every((count, at) => count === 0 || at % pitch < pitch - gap);
    return isGapEmpty ? pitch - gap : undefined;
  };
  return pitchOf(profile) ?? GAPS.map(sideWith).find(Boolean);
}

function pitchOf(profile: Profile): number | undefined {
  // What runs through all the lines, such as a floor, tells nothing. The first line has none before it.
  const floor = profile.joined.subarray(1).reduce((least, count) => Math.min(least, count), Infinity);
  const aboveFloor = (counts: Uint32Array): Uint32Array => counts.map((count) => Math.max(count - floor, 0));
  const [drawn, joined] = [aboveFloor(profile.drawn), aboveFloor(profile.joined)];
  const usualCut = joined.reduce((sum, count) => sum + count, 0) / joined.length;
  for (let pitch = SMALLEST_CELL; pitch <= drawn.length / 2; pitch++) {
    if (drawn.length % pitch !== 0) continue;
    const starts = Array.from({ length: drawn.length / pitch }, (_, index) => index * pitch);
    const isUsed = starts.map((start) => drawn.subarray(start, start + pitch).some(Boolean));
    const [first, end] = [isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1];
    const edges = starts.slice(first + 1, end);
    const cut = edges.reduce((sum, at) => sum + joined[at]!, 0);
    const blank = isUsed.slice(first, end).filter((used) => !used).length;
    if (cut < MOST_CUT * usualCut * edges.length && blank < MOST_BLANK * (end - first)) return pitch;
  }
  return undefined;
}

/** The distance between the lines that are drawn right across, if it is always the same. */
function betweenLines({ drawn }: Profile, lineLength: number): number | undefined {
  const lengths = new Set<number>();
  let start = 0;
  for (const [at, count] of [...drawn, lineLength].entries()) {
    if (count < lineLength) continue;
    if (at > start) lengths.add(at - start);
    start = at + 1;
  }
  const [length] = lengths;
  return lengths.size === 1 && length! < drawn.length / 2 ? length : undefined;
}
