// The engine would hold all frames of an animation at once, and twice. So they are laid out here, one at a time.
import type { RgbaImage } from '../draw/rgba.js';
import { pixelWordsOf } from './pixel-words.js';

/** The part of the canvas that one frame paints, from its top left. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface FramePatch extends Area {
  /** As the file states it. */
  readonly ms: number;
  /** What becomes of its area before the next frame. */
  readonly disposal: 'keep' | 'clear' | 'restore';
  /** Returns false if some of its pixels are missing. */
  paint(canvas: RgbaImage): boolean;
}

/** An animation by its headers, with nothing decoded yet. */
export interface AnimatedImage {
  readonly width: number;
  readonly height: number;
  /** They stop just past `LIMITS.frames`. */
  readonly patches: readonly FramePatch[];
  readonly isCutOff: boolean;
}

/** Each frame as it is seen. The canvas is painted on again, so copy what you keep. */
export function* composeFrames({
  width,
  height,
  patches,
}: AnimatedImage): Generator<{ canvas: RgbaImage; isWhole: boolean }> {
  const data = new Uint8ClampedArray(width * height * 4);
  const canvas = { width, height, data };
  let before: Uint8ClampedArray | undefined;
  for (const patch of patches) {
    if (patch.disposal === 'restore') (before ??= new Uint8ClampedArray(data.length)).set(data);
    yield { canvas, isWhole: patch.paint(canvas) };
    if (patch.disposal === 'restore') data.set(before!);
    if (patch.disposal !== 'clear') continue;
    for (let y = patch.y; y < Math.min(patch.y + patch.height, height); y++)
      data.fill(0, (y * width + patch.x) * 4, (y * width + Math.min(patch.x + patch.width, width)) * 4);
  }
}

/** Lays a frame that `decode` gives over what the canvas has there, or else in its place. */
export function drawFrame(canvas: RgbaImage, area: Area, blends: boolean, decode: () => RgbaImage): boolean {
  if (area.x + area.width > canvas.width || area.y + area.height > canvas.height)
    throw new Error('a frame lies outside the image');
  const frame = decode();
  const { width, height } = frame;
  if (width !== area.width || height !== area.height) throw new Error('a frame is not as large as it says');
  const [source, target] = [pixelWordsOf(frame), pixelWordsOf(canvas)];
  for (let row = 0; row < height; row++) {
    const line = source.subarray(row * width, (row + 1) * width);
    const start = (area.y + row) * canvas.width + area.x;
    if (blends) blend(line, target.subarray(start));
    else target.set(line, start);
  }
  return true;
}

function blend(source: Int32Array, target: Int32Array): void {
  for (let at = 0; at < source.length; at++) {
    const over = source[at]! >>> 24;
    if (over === 255 || target[at]! >>> 24 === 0) target[at] = source[at]!;
    else if (over > 0) target[at] = mixed(source[at]!, target[at]!);
  }
}

function mixed(top: number, bottom: number): number {
  const over = top >>> 24;
  const alpha = over + ((bottom >>> 24) * (255 - over)) / 255;
  const share = over / alpha;
  let pixel = (alpha + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8)
    pixel |= (((top >> shift) & 0xff) * share + ((bottom >> shift) & 0xff) * (1 - share) + 0.5) << shift;
  return pixel;
}
