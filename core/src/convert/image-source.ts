import { USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import type { ImageEngine } from '../image/engine.js';
import { reduced } from '../image/reduce.js';
import type { SourceImage } from './crop-and-place.js';

/** How much of an image an import needs. */
export interface ReadOptions {
  readonly allFrames: boolean;
  /** A large image may be reduced to no fewer pixels a side than this. */
  readonly enough?: number;
  /** An SVG is drawn so many times larger than usual. */
  readonly zoom?: number;
  /** There are so many images that even a small one, which is usually kept exact, must be reduced. */
  readonly isOneOfMany?: boolean;
}

/** What was read, still in colour. */
export interface SourceFrames {
  readonly frames: readonly { readonly image: SourceImage; readonly ms: number }[];
  /** In the file, whether or not they were all read. */
  readonly frameCount: number;
  readonly warnings: readonly string[];
}

/** Whatever yields pixels. A new kind of input is a new one of these, and the rest of an import stays as it is. */
export interface ImageSource {
  read(reading: ReadOptions): SourceFrames;
  /** How many pixels reading all its frames would decode. */
  countPixels?(reading: ReadOptions): number;
}

/** The dialog asks in turn for all frames and the first alone, or for a drawing at two sizes. */
const KEPT_READINGS = 2;

/** An image file. It keeps its last readings, so that trying other options decodes nothing again. */
export function encodedImage(engine: ImageEngine, bytes: Uint8Array): ImageSource {
  const kept = new Map<string, SourceFrames>();
  const decode = ({ allFrames, enough, zoom, isOneOfMany }: ReadOptions): SourceFrames => {
    const { frames, frameTimes } = allFrames
      ? engine.decodeFrames(bytes, { enough, zoom })
      : { frames: [engine.decode(bytes, { enough, zoom })], frameTimes: undefined };
    const { frameCount, warnings } = frames[0]!;
    const timed = frames.map((image, index) => ({
      image: isOneOfMany && enough ? { ...image, ...reduced(image, enough) } : image,
      ms: frameTimes?.[index] ?? USUAL_FRAME_MS,
    }));
    return { frames: timed, frameCount, warnings };
  };
  return {
    countPixels: ({ enough }) => engine.countPixels(bytes, { enough }),
    read(reading) {
      const key = [reading.allFrames, reading.enough, reading.zoom].join();
      const sourceFrames = kept.get(key) ?? decode(reading);
      kept.delete(key);
      kept.set(key, sourceFrames);
      for (const old of [...kept.keys()].slice(0, -KEPT_READINGS)) kept.delete(old);
      return sourceFrames;
    },
  };
}

export function decodedImage(image: SourceImage): ImageSource {
  return { read: () => ({ frames: [{ image, ms: USUAL_FRAME_MS }], frameCount: 1, warnings: [] }) };
}
