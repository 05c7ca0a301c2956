import {
  fitScale,
  unlessRefused,
  writeDocument,
  type Bitmap,
  type Frame,
  type Rect,
  type RgbaImage,
} from 'ric-core';
import type { Crop, ImageImportOptions } from 'ric-core/convert';
import {
  encodedImage,
  fileOfEachFrame,
  readFirstFrame,
  fullAreaOf,
  importFrames,
  likelyCell,
  sheetOfFrames,
  snappedToCells,
  SourceError,
  stepToFit,
  type Cell,
  type ImageSource,
  type ImportedFrames,
} from 'ric-core/convert/internal';
import { makeFont, type FontOptions, type MadeFont } from 'ric-core/font';
import { readTypeface } from 'ric-core/font/internal';
import type { DrawnGlyph } from 'ric-core/image';
import type { NamedBytes } from '../ipc';
import { optionsFor, WAY_NAMES, type Way } from '../model/import-ways';
import { imageEngine } from './image-engine';
import { serve } from './threads';

export interface Examined {
  /** Of the first image, for showing. */
  readonly original: RgbaImage;
  readonly whole: Crop;
  readonly frameCount: number;
  readonly suggested: ImageImportOptions;
  /** Set if it looks like a sheet of frames of this size. */
  readonly cell?: Cell;
}

export interface ImportRequest {
  readonly options: ImageImportOptions;
  /** The first frame alone, all in one file, or a file for each. */
  readonly frames: 'first' | 'animation' | 'numbered';
  readonly every: number;
  /** Set if the image is a sheet of frames. */
  readonly cell?: Cell;
}

export interface Imported {
  readonly files: readonly Uint8Array[];
  /** Each frame, with what falls off the screen. */
  readonly frames: readonly Frame[];
  /** Of what is stored. */
  readonly size: Pick<Rect, 'width' | 'height'>;
  /** Set if the animation is too large for a brick, and keeping one frame in so many would mend that. */
  readonly stepToFit?: number;
  readonly warnings: readonly string[];
}

/** A larger image is a photo, and is not worth the wait. */
const MOST_SHEET_PIXELS = 2048 * 2048;
/** The digits. */
const FEWEST_GLYPHS = 10;

/** Works on the images or the font that it was last given. */
export class ImporterJobs {
  #held: readonly NamedBytes[] = [];
  #sources: readonly ImageSource[] = [];

  /** Takes the images to work on: the first, and the others in case they are to be its frames. */
  async examine(images: readonly NamedBytes[]): Promise<Examined> {
    const engine = await imageEngine();
    [this.#held, this.#sources] = [images, images.map(({ bytes }) => encodedImage(engine, bytes))];
    const { image, frameCount, suggested } = readFirstFrame(this.#sources[0]!);
    const whole = fullAreaOf(image);
    const maybeSheet = whole.width === image.width && whole.width * whole.height <= MOST_SHEET_PIXELS;
    return {
      original: sampled(image),
      whole,
      frameCount,
      suggested,
      cell: maybeSheet ? likelyCell(image) : undefined,
    };
  }

  /** Where the frames of a sheet lie, and what suits them, which need not be what suits the whole of it. */
  examineSheet(asked: Cell, drawn?: Crop): { cuts: readonly Crop[]; suggested: ImageImportOptions } {
    const { cell = asked, crop } = this.#sheetFor(asked, drawn);
    const sheet = sheetOfFrames(this.#sources[0]!, cell, crop);
    const cuts = sheet
      .cells()
      .map((cut) => ({ ...cut, x: cut.x + (crop?.x ?? 0), y: cut.y + (crop?.y ?? 0) }));
    return { cuts, suggested: readFirstFrame(sheet).suggested };
  }

  /** The first frame as each way gives it. */
  tryWays(framing: ImageImportOptions, cell?: Cell): Record<Way, Bitmap> {
    // A large image at its own size would take long, and show only its middle.
    const size = framing.size === 'keep' && !framing.block ? 'fit' : framing.size;
    const sheet = this.#sheetFor(cell, framing.crop);
    const resultOf = (way: Way): Bitmap =>
      importFrames(this.#sources.slice(0, 1), {
        ...framing,
        ...optionsFor(way),
        ...sheet,
        size,
        place: 'centre',
      }).uncut[0]!.bitmap;
    return Object.fromEntries(WAY_NAMES.map((way) => [way, resultOf(way)])) as Record<Way, Bitmap>;
  }

  import(request: ImportRequest, joinsAll = false): Imported {
    const imported = this.#framesFor(request, joinsAll);
    const { animation, uncut, warnings } = imported;
    const files = request.frames === 'numbered' ? fileOfEachFrame(animation) : [writeDocument(animation)];
    const { width, height } = animation.frames[0]!.bitmap;
    return {
      files,
      frames: uncut,
      size: { width, height },
      stepToFit: request.frames === 'animation' ? stepToFit(files[0]!, imported) : undefined,
      warnings: [...new Set(warnings.flat())],
    };
  }

  /** For a sheet of glyphs, if it makes that plain. */
  async glyphCellOf({ bytes }: NamedBytes): Promise<Cell | undefined> {
    const image = (await imageEngine()).decode(bytes);
    const cell = likelyCell(image, { hasLines: true });
    return cell && image.width * image.height >= FEWEST_GLYPHS * cell.width * cell.height ? cell : undefined;
  }

  hold(file: NamedBytes): void {
    this.#held = [file];
  }

  makeFont(options: Omit<FontOptions, 'engine'>): Promise<MadeFont> {
    return makeFont(this.#held[0]!.bytes, { ...options, engine: imageEngine });
  }

  async drawGlyphs(size: number, points: readonly number[]): Promise<ReadonlyMap<number, DrawnGlyph>> {
    const [, { glyphs }] = await readTypeface(this.#held[0]!.bytes, points, { size, engine: imageEngine });
    return glyphs;
  }

  /** A rough crop takes whole frames, and one that is smaller than a frame is one frame. */
  #sheetFor(cell: Cell | undefined, drawn: Crop | undefined): { cell?: Cell; crop?: Crop } {
    if (!cell || !drawn) return { cell, crop: drawn };
    const { image } = this.#sources[0]!.read({ allFrames: false }).frames[0]!;
    const crop = unlessRefused(() => snappedToCells(image, cell, drawn)) ?? drawn;
    return {
      crop,
      cell: { width: Math.min(cell.width, crop.width), height: Math.min(cell.height, crop.height) },
    };
  }

  #framesFor({ options, frames, every, cell }: ImportRequest, joinsAll: boolean): ImportedFrames {
    try {
      const allFrames = frames !== 'first';
      return importFrames(joinsAll ? this.#sources : this.#sources.slice(0, 1), {
        ...options,
        allFrames,
        every,
        ...this.#sheetFor(cell, options.crop),
      });
    } catch (cause) {
      if (!(cause instanceof SourceError)) throw cause;
      throw new Error(`“${this.#held[cause.index]!.name}” cannot be used. ${cause.message}`, { cause });
    }
  }
}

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

export const makeJobs = (): ImporterJobs => new ImporterJobs();
serve(makeJobs);
