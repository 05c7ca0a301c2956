import omggif from 'omggif';
import { animationValues, frameDuration, type Parameter } from '../analyse/parameters.js';
import { clamp } from '../draw/arithmetic.js';
import { enlarge, reframe } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { checkCall, type Call, type View } from '../draw/call.js';
import { EMPTY_RECT, isEmptyRect, SCREEN, union } from '../draw/rect.js';
import { pictureBounds, render } from '../draw/render.js';
import { BLACK, WHITE } from '../draw/rgba.js';
import { RicError } from '../errors.js';
import type { Drawable } from '../format/ops.js';
import { LIMITS } from '../limits.js';
import { packedColour, requirePixels, type ImageOptions } from './still-images.js';

/** The drawing at up to 128 values across one parameter's range, all in one frame so that nothing jumps. */
export function sweepFrames(file: Drawable, parameter: Parameter, view: View, call?: Call): Bitmap[] {
  return framesAt(file, parameter.index, animationValues(parameter), view, call);
}

/** The same for any values of one parameter. */
export function framesAt(
  file: Drawable,
  swept: number,
  values: readonly number[],
  view: View,
  call?: Call,
): Bitmap[] {
  const { args, workLimit } = checkCall(call);
  const calls = values.map((value) => ({
    ...call,
    args: Array.from({ length: Math.max(args.length, swept + 1) }, (_, index) =>
      index === swept ? value : (args[index] ?? 0),
    ),
    // The frames share one budget.
    workLimit: Math.ceil(workLimit / values.length),
  }));
  const covered =
    view === 'screen' ? SCREEN : calls.map((each) => pictureBounds(file, each)).reduce(union, EMPTY_RECT);
  const frame = isEmptyRect(covered) ? SCREEN : covered;
  checkGifSize(frame.width * frame.height * calls.length);
  return calls.map((each) => reframe(render(file, view, each), frame));
}

export interface GifOptions extends ImageOptions {
  /** Each frame's time in milliseconds. Without them, many frames play faster than few. */
  readonly frameTimes?: readonly number[];
}

/** A GIF counts hundredths of a second in 16 bits, and browsers play fewer than two as ten. */
const hundredthsOf = (ms: number): number => clamp(Math.round(ms / 10), 2, 0xffff);

/** A looping GIF of frames that all have one size. */
export function toGif(
  frames: readonly Bitmap[],
  { scale = 1, ink = BLACK, paper = WHITE, transparent, frameTimes }: GifOptions = {},
): Uint8Array {
  const [first] = frames;
  if (!first || frames.some(({ width, height }) => width !== first.width || height !== first.height)) {
    throw new RicError('invalid-argument', 'A GIF needs at least one frame, and all of one size.');
  }
  if (frameTimes && frameTimes.length !== frames.length)
    throw new RicError('invalid-argument', 'A GIF needs one time for each frame.');
  const { width, height } = enlarge(requirePixels(first), scale);
  checkGifSize(width * height * frames.length);

  // With two colours, LZW needs well under a byte for a pixel.
  const bytes = new Uint8Array((width * height + 64) * frames.length + 1024);
  const writer = new omggif.GifWriter(bytes, width, height, {
    palette: [packedColour(paper), packedColour(ink)],
    loop: 0,
  });
  const pixels = new Uint8Array(width * height);
  for (const [at, frame] of frames.entries()) {
    const { bits, stride } = enlarge(frame, scale);
    for (let row = 0, index = 0; row < height; row++) {
      for (let x = 0; x < width; x++) pixels[index++] = (bits[row * stride + (x >> 3)]! >> (7 - (x & 7))) & 1;
    }
    const clearAfterwards = 2;
    const delay = hundredthsOf(frameTimes?.[at] ?? frameDuration(frames.length));
    const options = { delay, ...(transparent && { transparent: 0, disposal: clearAfterwards }) };
    writer.addFrame(0, 0, width, height, pixels as unknown as number[], options);
  }
  return bytes.slice(0, writer.end());
}

function checkGifSize(pixels: number): void {
  if (pixels <= 2 * LIMITS.picturePixels) return;
  throw new RicError(
    'picture-size-limit',
    'The frames together are over the size limit of an animation. Use a smaller scale, or the screen.',
  );
}
