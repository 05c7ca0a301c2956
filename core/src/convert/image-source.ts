import { USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import type { ImageEngine } from '../image/engine.js';
import { reduced } from '../image/reduce.js';
import type { SourceImage } from './crop-and-place.js';

/** How much of an image an import needs. */
export interface ReadOptions {
  readonly allFrames: boolean;
  /** A large image may be reduced to no fewer pixels a side than this. */
  readonly enough?: number;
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

/** An image file. It keeps its last reading, so that trying other options decodes nothing again. */
export function encodedImage(engine: ImageEngine, bytes: Uint8Array): ImageSource {
  let last: (ReadOptions & { sourceFrames: SourceFrames }) | undefined;
  const decode = ({ allFrames, enough, isOneOfMany }: ReadOptions): SourceFrames => {
    const { frames, frameTimes } = allFrames
      ? engine.decodeFrames(bytes, { enough })
      : { frames: [engine.decode(bytes, { enough })], frameTimes: undefined };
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
      if (last?.allFrames !== reading.allFrames || last.enough !== reading.enough)
        last = { ...reading, sourceFrames: decode(reading) };
      return last.sourceFrames;
    },
  };
}

export function decodedImage(image: SourceImage): ImageSource {
  return { read: () => ({ frames: [{ image, ms: USUAL_FRAME_MS }], frameCount: 1, warnings: [] }) };
}
