// A font, a file of bare sprites or a gauge shows nothing, or something else, when a player draws it without parameters.
import { readableBrickName } from '../analyse/brick-name.js';
import type { Preview } from '../analyse/preview.js';
import { bitmapToRic } from '../document/write-animation.js';
import { hasInk, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import { LONGEST_BRICK_STEM, stemOf } from '../io/file-names.js';

const SUFFIX = '-pic';

/**
 * What is shown of a file, as a picture that any brick can play. It has a name of its own, so that it never takes the place
 * of the file in a program. Undefined if no ink would be on the screen.
 */
export function plainPictureOf(
  name: string,
  { choice, bitmap }: Pick<Preview, 'bitmap'> & Partial<Pick<Preview, 'choice'>>,
): { name: string; bytes: Uint8Array } | undefined {
  const { left, width, height } = bitmap;
  // Sprites are laid out from the top, so the first must not fall off it.
  const bottom = choice === 'sprites' ? Math.min(SCREEN.height - height, 0) : bitmap.bottom;
  const screen = reframe(new Bitmap({ left, bottom, width, height }, bitmap.bits), SCREEN);
  if (!hasInk(screen)) return undefined;
  const stem = stemOf(readableBrickName(name)).slice(0, LONGEST_BRICK_STEM - SUFFIX.length);
  return { name: `${stem.trimEnd()}${SUFFIX}.ric`, bytes: bitmapToRic(screen) };
}
