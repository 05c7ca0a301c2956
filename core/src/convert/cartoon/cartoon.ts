// Coloured art is recognised by where its colours meet, and not by how dark they are. So each pixel gets one of a few
// paints, each paint a tone, and a line is drawn wherever the tones alone would lose a border.
import type { Bitmap } from '../../draw/bitmap.js';
import type { Rect } from '../../draw/rect.js';
import type { RgbaImage } from '../../draw/rgba.js';
import { reduced } from '../../image/reduce.js';
import { Survey } from './survey.js';
import { enlarged, flatPixelsOf } from './flat-pixels.js';
import { inked } from './inking.js';
import { groundPaint, NO_PAINT, paintsOf } from './paints.js';
import { tonesOf } from './tones.js';

/** How many times finer than the result the art is looked at. A large result is not worth enlarging for. */
const FINENESS = { least: 2, most: 4 };
const MOST_ENLARGED_PIXELS = 256 * 256;

export interface Framed {
  readonly image: RgbaImage;
  readonly frame: Rect;
  /** The colour of its corners, from before any margins were trimmed. */
  readonly ground?: number;
}

/** All the images share their paints and tones, so that an animation does not flicker. */
export function asCartoons(framed: readonly Framed[], invert: boolean): Bitmap[] {
  const images = framed.map(({ image, frame }) => {
    const side = FINENESS.most * Math.max(frame.width, frame.height);
    return Math.max(image.width, image.height) > side ? reduced(image, side) : image;
  });
  const pictures = images.map(flatPixelsOf);
  const survey = new Survey(paintsOf(pictures));
  const areas = framed.map(({ frame: { width, height } }, index) => {
    const image = images[index]!;
    const fineness = image.width / width;
    if (fineness >= FINENESS.least || width * height > MOST_ENLARGED_PIXELS)
      return survey.add(pictures[index]!, fineness, fineness > 3 ? 2 : 1);
    const larger = enlarged(image, FINENESS.least * width, FINENESS.least * height);
    return survey.add(flatPixelsOf(larger), FINENESS.least, Math.ceil(FINENESS.least / fineness / 1.5));
  });
  const tones = tonesOf(survey, groundPaint(survey.paints, framed[0]?.ground));
  const isBlack = tones.isBlack.map((black, paint) => paint !== NO_PAINT && black !== invert);
  return framed.map(({ frame }, index) =>
    inked(areas[index]!, { ...tones, isBlack }, frame.width, frame.height),
  );
}
