import { expose } from 'comlink';
import { fitScale, type Rect, type RgbaImage } from 'ric-core';
import {
  bitmapToRic,
  framesToRic,
  importImages,
  suggestOptions,
  type Crop,
  type ImageImportOptions,
} from 'ric-core/convert';
import {
  checkFrameCount,
  everyNth,
  fitsEveryBrick,
  PIXELS_FOR_FRAMES,
  stepToFit,
  USUAL_FRAME_MS,
  wholeOf,
} from 'ric-core/convert/internal';
import { makeFont, type FontOptions, type MadeFont } from 'ric-core/font';
import type { DecodedImage } from 'ric-core/image';
import { messageOf } from 'ric-core/internal';
import type { NamedBytes } from '../ipc';
import { imageEngine } from './image-engine';

export interface Examined {
  /** Of the first image, for showing. */
  readonly original: RgbaImage;
  readonly whole: Crop;
  readonly frameCount: number;
  readonly suggested: ImageImportOptions;
}

export interface ImportRequest {
  readonly options: ImageImportOptions;
  /** The first frame alone, all in one file, or a file for each. */
  readonly frames: 'first' | 'animation' | 'numbered';
  readonly every: number;
}

export interface Imported {
  readonly files: readonly Uint8Array[];
  /** Each frame, with what falls off the screen. */
  readonly frames: readonly (Rect & { readonly bits: Uint8Array })[];
  readonly frameMs: number;
  /** Set if the animation is too large for a brick, and keeping one frame in so many would mend that. */
  readonly stepToFit?: number;
  readonly warnings: readonly string[];
}

const PIXELS_FOR_STILLS = 1600;

let sources: readonly NamedBytes[] = [];
/** Decoded once, however often the options change. */
let decoded: { key: string; images: DecodedImage[]; frameMs: number } | undefined;

async function decode(
  allFrames: boolean,
  fullSize: boolean,
  joinsAll = false,
): Promise<NonNullable<typeof decoded>> {
  const key = `${allFrames} ${fullSize} ${joinsAll}`;
  if (decoded?.key === key) return decoded;
  const engine = await imageEngine();
  const enough = fullSize ? undefined : allFrames ? PIXELS_FOR_FRAMES : PIXELS_FOR_STILLS;
  const result = {
    key,
    images: allFrames ? [] : [engine.decode(sources[0]!.bytes, { enough })],
    frameMs: USUAL_FRAME_MS,
  };
  for (const { name, bytes } of allFrames ? sources.slice(0, joinsAll ? undefined : 1) : []) {
    try {
      const { frames, frameMs = result.frameMs } = engine.decodeFrames(bytes, { enough });
      checkFrameCount(result.images.push(...frames));
      result.frameMs = frameMs;
    } catch (cause) {
      throw joinsAll ? new Error(`“${name}” cannot be used. ${messageOf(cause)}`, { cause }) : cause;
    }
  }
  return (decoded = result);
}

const importer = {
  /** Takes the images to work on: the first, and the others in case they are to be its frames. */
  async examine(images: readonly NamedBytes[]): Promise<Examined> {
    [sources, decoded] = [images, undefined];
    const [first] = (await decode(false, false)).images as [DecodedImage];
    return {
      original: sampled(first),
      whole: wholeOf(first),
      frameCount: first.frameCount,
      suggested: suggestOptions(first),
    };
  },

  async import({ options, frames, every }: ImportRequest, joinsAll = false): Promise<Imported> {
    const { images, frameMs } = await decode(frames !== 'first', options.size === 'keep', joinsAll);
    const imported = importImages(images, options);
    const bitmaps = everyNth(imported.bitmaps, every);
    const files = frames === 'animation' ? [framesToRic(bitmaps)] : bitmaps.map(bitmapToRic);
    return {
      files,
      frames: everyNth(imported.uncut, every),
      frameMs: frameMs * every,
      stepToFit:
        frames === 'animation' && !fitsEveryBrick(files[0]!) ? stepToFit(imported.bitmaps) : undefined,
      warnings: [...images[0]!.warnings, ...imported.warnings],
    };
  },

  hold: (file: NamedBytes) => void (sources = [file]),
  makeFont: (options: Omit<FontOptions, 'engine'>): Promise<MadeFont> =>
    makeFont(sources[0]!.bytes, { ...options, engine: imageEngine }),
};

/** Small enough to hand to the page at once. */
function sampled(image: RgbaImage): RgbaImage {
  const step = Math.max(Math.round(1 / fitScale(image, 1600, 1600)), 1);
  const [width, height] = [Math.ceil(image.width / step), Math.ceil(image.height / step)];
  const data = new Uint8ClampedArray(width * height * 4);
  for (let at = 0; at < data.length; at++) {
    const pixel = at >> 2;
    data[at] = image.data[(Math.floor(pixel / width) * image.width + (pixel % width)) * step * 4 + (at & 3)]!;
  }
  return { width, height, data };
}

export type Importer = typeof importer;
expose(importer);
