import { CLEAR, type FlatPixels } from './flat-pixels.js';
import { distance, isBetween, labOf, WHITE, type Lab } from './lab.js';
import { NO_PAINT, shortColour, type Paints } from './paints.js';

/** Which paint each pixel has, top row first. */
export interface Areas {
  readonly width: number;
  readonly height: number;
  readonly paints: Uint8Array;
}

/** A row or a column. */
interface Line {
  readonly start: number;
  readonly step: number;
  readonly length: number;
}

/** A sliver whose colour is this near to its neighbour's is a JPEG's ringing. */
const FRINGE = 9;

/** Gives each pixel of a picture its paint, and learns over all the pictures how much of each there is, and where they meet. */
export class Survey {
  /** By paint, in pixels of the result. */
  readonly area: Float64Array;
  /** By paint: how much of the pictures' rim it has, in pixels of the result. */
  readonly rim: Float64Array;
  /** These two are by pair of paints. */
  readonly #border: Float64Array;
  readonly #contrast: Float64Array;
  readonly #nearest = new Uint8Array(1 << 18);

  constructor(readonly paints: Paints) {
    [this.area, this.rim] = [new Float64Array(paints.length), new Float64Array(paints.length)];
    [this.#border, this.#contrast] = [
      new Float64Array(paints.length ** 2),
      new Float64Array(paints.length ** 2),
    ];
  }

  /** The length along which two paints meet, in pixels of the result. */
  border(one: number, other: number): number {
    return this.#border[this.#pair(one, other)]!;
  }

  /** How much the colour really changes where they meet, which in a gradient is little. */
  contrast(one: number, other: number): number {
    const pair = this.#pair(one, other);
    return this.#contrast[pair]! / this.#border[pair]!;
  }

  /** `fineness` of the picture's pixels lie along one of the result's, and its edges are smoothed over `blur` of them. */
  add(picture: FlatPixels, fineness: number, blur: number): Areas {
    const { width, height, colours } = picture;
    const paints = new Uint8Array(colours.length);
    for (let at = 0; at < colours.length; at++) {
      const colour = colours[at]!;
      paints[at] =
        colour === CLEAR ? NO_PAINT : (this.#nearest[shortColour(colour)] ||= this.#nearestTo(colour));
    }
    const lines = [
      ...Array.from({ length: height }, (_, y) => ({ start: y * width, step: 1, length: width })),
      ...Array.from({ length: width }, (_, x) => ({ start: x, step: width, length: height })),
    ];
    for (const line of lines) this.#sharpen(paints, colours, line, blur);
    for (const line of lines) this.#measure(paints, colours, line, fineness, blur);
    return { width, height, paints };
  }

  #pair(one: number, other: number): number {
    return Math.min(one, other) * this.paints.length + Math.max(one, other);
  }

  #nearestTo(colour: number): number {
    const lab = labOf(colour);
    let [nearest, least] = [NO_PAINT, Infinity];
    for (let paint = 1; paint < this.paints.length; paint++) {
      const apart = distance(this.paints[paint]!, lab);
      if (apart < least) [nearest, least] = [paint, apart];
    }
    return nearest;
  }

  /** The mixed colours of a smoothed edge may resemble a third paint. They go to the nearer of the two that meet there. */
  #sharpen(paints: Uint8Array, colours: Int32Array, { start, step, length }: Line, blur: number): void {
    const paintAt = (place: number): number => paints[start + Math.min(place, length - 1) * step]!;
    const isWide = (place: number): boolean => {
      for (let next = 1; next <= blur; next++) if (paintAt(place + next) !== paintAt(place)) return false;
      return true;
    };
    for (let place = 1, at = start + step; place < length; place++, at += step) {
      const before = paints[at - step]!;
      if (paints[at] === before) continue;
      let end = place;
      while (end - place <= 2 * blur && !isWide(end)) end++;
      if (end === place || end - place > 2 * blur) continue;
      const after = paintAt(end);
      const [from, to] = [this.paints[before]!, this.paints[after]!];
      for (end = Math.min(end, length); place < end; place++, at += step) {
        if (colours[at] === CLEAR) continue;
        const colour = labOf(colours[at]!);
        const [toBefore, toAfter] = [distance(colour, from), distance(colour, to)];
        const isNear = Math.min(toBefore, toAfter) < FRINGE;
        const nearer = toBefore < toAfter ? before : after;
        if (isBetween(colour, from, to) || (isNear && nearer !== NO_PAINT)) paints[at] = nearer;
      }
    }
  }

  #measure(paints: Uint8Array, colours: Int32Array, line: Line, fineness: number, blur: number): void {
    const { start, step, length } = line;
    const colourAt = (place: number): number =>
      colours[start + Math.min(Math.max(place, 0), length - 1) * step]!;
    const labAt = (place: number): Lab => (colourAt(place) === CLEAR ? WHITE : labOf(colourAt(place)));
    // Each pixel is in a row and in a column.
    const share = 1 / (2 * fineness ** 2);
    let [paint, from] = [paints[start]!, 0];
    this.rim[paint]! += 1 / fineness;
    for (let place = 1, at = start + step; place < length; place++, at += step) {
      if (paints[at] === paint) continue;
      const pair = this.#pair(paint, paints[at]!);
      const [near, far] = [
        distance(labAt(place - 1), labAt(place)),
        distance(labAt(place - 1 - blur), labAt(place + blur)),
      ];
      this.#border[pair]! += 1 / fineness;
      this.#contrast[pair]! += Math.max(near, far) / fineness;
      this.area[paint]! += (place - from) * share;
      [paint, from] = [paints[at]!, place];
    }
    this.area[paint]! += (length - from) * share;
    this.rim[paint]! += 1 / fineness;
  }
}
