import type { RgbaImage } from '../draw/rgba.js';
import { unpackGifPixels } from '../io/gif-pixels.js';
import { LIMITS } from '../limits.js';
import type { Area, AnimatedImage, FramePatch } from './animated-image.js';
import { pixelWordsOf } from './pixel-words.js';

const [EXTENSION, FRAME, CONTROL, END] = [0x21, 0x2c, 0xf9, 0x3b];
const DISPOSAL = ['keep', 'keep', 'clear', 'restore'] as const;
/** The first row and the step of each pass. */
const PASSES = {
  plain: [[0, 1]],
  interlaced: [
    [0, 8],
    [4, 8],
    [2, 4],
    [1, 2],
  ],
} as const;

interface Pixels {
  readonly palette: Uint8Array;
  readonly transparent: number | undefined;
  readonly isInterlaced: boolean;
  readonly packed: Uint8Array;
}

/** As far as the file is intact, and as a browser plays it: a frame that states no delay has 0. */
export function parseGif(gif: Uint8Array): AnimatedImage {
  const word = (at: number): number => gif[at]! | (gif[at + 1]! << 8);
  const paletteAt = (at: number, flags = 0): Uint8Array =>
    gif.subarray(at, flags & 0x80 ? at + (6 << (flags & 7)) : at);
  const shared = paletteAt(13, gif[10]);
  const patches: FramePatch[] = [];
  let control: { flags?: number; ms?: number; transparent?: number } = {};
  let at = 13 + shared.length;
  while ((gif[at] === EXTENSION || gif[at] === FRAME) && patches.length <= LIMITS.frames) {
    if (gif[at] === EXTENSION) {
      if (gif[at + 1] === CONTROL)
        control = { flags: gif[at + 3], ms: 10 * word(at + 4), transparent: gif[at + 6] };
      at += 2;
    } else {
      const area = { x: word(at + 1), y: word(at + 3), width: word(at + 5), height: word(at + 7) };
      const own = paletteAt(at + 10, gif[at + 9]);
      const { flags = 0, ms = 0, transparent } = control;
      const pixels = {
        palette: own.length > 0 ? own : shared,
        transparent: flags & 1 ? transparent : undefined,
        isInterlaced: (gif[at + 9]! & 0x40) !== 0,
        packed: gif.subarray(at + 10 + own.length),
      };
      const disposal = DISPOSAL[(flags >> 2) & 7] ?? 'keep';
      if (pixels.packed.length > 0)
        patches.push({ ...area, ms, disposal, paint: (canvas) => paint(canvas, area, pixels) });
      control = {};
      at += 11 + own.length;
    }
    // Both end in blocks that start with their length, and then a zero, which some programs write twice.
    while (gif[at]) at += gif[at]! + 1;
    do at++;
    while (gif[at] === 0);
  }
  const [first] = patches;
  return {
    width: Math.max(word(6), first?.width ?? 0),
    height: Math.max(word(8), first?.height ?? 0),
    patches,
    isCutOff: patches.length <= LIMITS.frames && at !== gif.length && gif[at] !== END,
  };
}

/** What lies outside the canvas is left out. */
function paint(
  canvas: RgbaImage,
  area: Area,
  { palette, transparent = -1, isInterlaced, packed }: Pixels,
): boolean {
  const numbers = new Uint8Array(area.width * area.height);
  const count = unpackGifPixels(packed, numbers);
  const rgba = new Uint8Array(256 * 4).map((_, at) => (at % 4 === 3 ? 255 : (palette[at - (at >> 2)] ?? 0)));
  const [colours, target] = [new Int32Array(rgba.buffer), pixelWordsOf(canvas)];
  const shown = Math.min(area.width, canvas.width - area.x);
  let start = 0;
  for (const [firstRow, step] of PASSES[isInterlaced ? 'interlaced' : 'plain']) {
    for (let row = firstRow; row < area.height; row += step, start += area.width) {
      if (area.y + row >= canvas.height) continue;
      const end = Math.min(start + shown, count);
      for (let from = start, to = (area.y + row) * canvas.width + area.x; from < end; from++, to++)
        if (numbers[from] !== transparent) target[to] = colours[numbers[from]!]!;
    }
  }
  return count === numbers.length;
}
