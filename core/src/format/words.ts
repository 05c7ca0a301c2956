import type { DescriptionOp, Op } from './ops.js';

// What the bits of a stored word mean.

/** Bits of a record's options, or of a call's when it draws with a font. `lego` ignores them all. */
export const Option = {
  invert: 0x04,
  and: 0x08,
  or: 0x10,
  xor: 0x18,
  fill: 0x20,
  /** Fonts only: start a new line at the screen's edge. */
  wrap: 0x200,
  /** Polygons only: leave out the closing edge. */
  polyline: 0x400,
} as const;

export const LOGIC_MASK = 0x18;
/** The bits that make a copy of a bitmap anything but a plain one. */
export const PIXEL_OPTIONS = LOGIC_MASK | Option.invert | Option.fill;

/** The options word of a description that draws text. */
export const FONT_MARKER = 0x8001;

export function isFontDescription(op: Op): op is DescriptionOp & { options: typeof FONT_MARKER } {
  return op.type === 'description' && op.options === FONT_MARKER;
}

/** A font keeps its glyphs in one sprite, and finds each one's rectangle through four varmaps. */
export const FONT_SLOTS = { sprite: 1, x: 2, y: 3, width: 4, height: 5 } as const;

export const LAST_SLOT = 10;
export const ARGUMENT_COUNT = 256;
export const FIRST_REFERENCE = 0x1000;
/** The largest number that a drawing record can hold itself. */
export const LARGEST_LITERAL = FIRST_REFERENCE - 1;

export interface Reference {
  /** Which argument, 0–255. `lego` keeps only the low four bits. */
  readonly index: number;
  /** The slot of the varmap that it passes through; 0 for none. */
  readonly slot: number;
}

export function isSlot(id: number): boolean {
  return id >= 1 && id <= LAST_SLOT;
}

export function referenceIn(word: number): Reference | undefined {
  return word < FIRST_REFERENCE ? undefined : { index: word & 0xff, slot: (word >> 8) & 0xf };
}

export function referenceWord({ index, slot }: Reference): number {
  return FIRST_REFERENCE | (slot << 8) | index;
}

/** The names of the options that are set, such as `['xor', 'fill']`. */
export function optionNames(options: number): string[] {
  return Object.entries(Option)
    .filter(([, bits]) => (options & (bits & LOGIC_MASK ? LOGIC_MASK : bits)) === bits)
    .map(([name]) => name);
}
