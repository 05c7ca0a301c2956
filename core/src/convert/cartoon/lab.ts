/** A colour in CIE L*a*b*: its lightness from 0 to 100, and two axes of hue. */
export type Lab = readonly [lightness: number, a: number, b: number];

export const WHITE: Lab = [100, 0, 0];
/** The eye forgives a change of hue more readily than one of lightness. */
const HUE_WEIGHT = 0.6;

const LINEAR = Float32Array.from({ length: 256 }, (_, level) =>
  level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
);
const curve = (share: number): number => (share > 0.008856 ? Math.cbrt(share) : 7.787 * share + 16 / 116);

/** Of a word with red in its low byte. The hue is weighted already. */
export function labOf(rgb: number): Lab {
  const [red, green, blue] = [LINEAR[rgb & 0xff]!, LINEAR[(rgb >> 8) & 0xff]!, LINEAR[(rgb >> 16) & 0xff]!];
  const x = curve((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
  const y = curve(0.2126 * red + 0.7152 * green + 0.0722 * blue);
  const z = curve((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
  return [116 * y - 16, HUE_WEIGHT * 500 * (x - y), HUE_WEIGHT * 200 * (y - z)];
}

export function distance(from: Lab, to: Lab): number {
  return Math.sqrt((from[0] - to[0]) ** 2 + (from[1] - to[1]) ** 2 + (from[2] - to[2]) ** 2);
}

/** Whether a colour could be a mix of two others, as at a smoothed edge between them. */
export function isBetween(colour: Lab, from: Lab, to: Lab): boolean {
  return distance(from, colour) + distance(colour, to) < 1.25 * distance(from, to);
}
