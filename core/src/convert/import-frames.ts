import { animationOf, checkFrameCount } from '../document/animation.js';
import type { Animation, Frame } from '../document/document.js';
import { reframe } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { SCREEN, type Rect } from '../draw/rect.js';
import { messageOf, unlessRefused } from '../errors.js';
import { checkAnimationLimits } from '../limits.js';
import { cropped, fullAreaOf, type SourceImage } from './crop-and-place.js';
import type { SourceFrames, ImageSource, ReadOptions } from './image-source.js';
import { importImages, isTrimmed } from './import-image.js';
import type { ImageImportOptions } from './import-options.js';
import { contentOf } from './margins.js';
import type { Cell } from './sheet-cells.js';
import { sheetOfFrames } from './sheet-of-frames.js';
import { suggestOptions } from './suggest.js';

// The one way from images to frames, for the command, the dialog and pasting.

export interface FrameImportOptions extends ImageImportOptions {
  /** Start from what suits the first image, so that only the options that are given differ from it. */
  readonly auto?: boolean;
  /** Take every frame of an animated image, and not only its first. */
  readonly allFrames?: boolean;
  /** Keep one frame in so many. It then shows for as long as they all did. */
  readonly every?: number;
  /** Each image is a sheet of frames of this size. A crop then picks a part of the sheet. */
  readonly cell?: Cell;
}

/** An image, or frames that are black and white already and so are taken as they are. */
export type FrameSource = ImageSource | readonly Frame[];

export interface ImportedFrames {
  /** As it is to be stored. A placed image is a whole screen. */
  readonly animation: Animation;
  /** Each of its frames where the options put it, with what falls off the screen. */
  readonly uncut: readonly Frame[];
  /** How many frames the sources hold, taken or not. */
  readonly available: number;
  /** What the user should know, for each source. What concerns them all stands with the first. */
  readonly warnings: readonly (readonly string[])[];
}

/** One of several sources cannot be read. */
export class SourceError extends Error {
  constructor(
    readonly index: number,
    cause: unknown,
  ) {
    super(messageOf(cause), { cause });
  }
}

/** Enough for the thinnest line of a photographed drawing to be seen. */
const PIXELS_FOR_STILLS = 1000;
const PIXELS_FOR_FRAMES = 400;
/** With more pixels than this in all frames, each is kept at only twice the screen's width, to save time and memory. */
const LONG_ANIMATION = { pixels: 25_000_000, side: 2 * SCREEN.width };

/** How many of an image's pixels should lie along one of the screen's. */
const FINENESS = 4;
const MOST_ZOOM = 8;

/** The frames of all sources, in order. With more than one source, a bad one throws a `SourceError`. */
export function importFrames(
  sources: readonly FrameSource[],
  given: FrameImportOptions = {},
): ImportedFrames {
  const { cell, crop, ...forCells } = given;
  if (cell) {
    const sheets = sources.map((source) => (isImage(source) ? sheetOfFrames(source, cell, crop) : source));
    return importFrames(sheets, forCells);
  }
  const from = <Result>(index: number, read: () => Result): Result => {
    try {
      return read();
    } catch (error) {
      throw sources.length > 1 ? new SourceError(index, error) : error;
    }
  };
  let pixels = 0;
  if (sources.length > 1 || given.allFrames) {
    for (const [index, source] of sources.entries()) {
      if (isImage(source)) pixels += from(index, () => source.countPixels?.(readingFor(given)) ?? 0);
      if (sources.length > 1) checkAnimationLimits({ count: 1, pixels });
    }
  }
  const firstImage = sources.findIndex(isImage);
  const options =
    given.auto && firstImage >= 0
      ? from(firstImage, () => withSuggestions(sources[firstImage] as ImageSource, given))
      : given;

  const reading = readingFor(options, pixels);
  const read = (source: ImageSource): SourceFrames =>
    sources.length === 1 && isTrimmed(options) ? readSharply(source, reading) : source.read(reading);
  let count = 0;
  const parts = sources.map((source, index) =>
    from(index, () => {
      const part = isImage(source)
        ? read(source)
        : { frames: source, frameCount: source.length, warnings: [] };
      checkFrameCount((count += part.frames.length));
      return part;
    }),
  );
  const { frames, warnings } = inBlackAndWhite(
    parts.flatMap((part): readonly (Frame | Shot)[] => part.frames),
    options,
  );
  const kept = thinned(frames, options.every ?? 1);
  return {
    animation: animationOf(
      kept.map(({ stored }) => stored),
      kept.map(({ ms }) => ms),
    ),
    uncut: kept.map(({ bitmap, ms }) => ({ bitmap, ms })),
    available: parts.reduce((sum, { frameCount }) => sum + frameCount, 0),
    warnings: parts.map((part, index) => [...part.warnings, ...(index === 0 ? warnings : [])]),
  };
}

/** The first frame as `auto` sees it, and how many there are. */
export function readFirstFrame(
  source: ImageSource,
  { crop }: ImageImportOptions = {},
): { image: SourceImage; frameCount: number; suggested: ImageImportOptions } {
  const reading = readingFor({ crop });
  const { frames, frameCount } = source.read(reading);
  const { image } = frames[0]!;
  const judged = crop ? cropped(image, crop) : readSharply(source, reading).frames[0]!.image;
  return { image, frameCount, suggested: suggestOptions(judged) };
}

/** For pasting: at its own size if there is room, else as an import would fit it. */
export function importToPaste(source: ImageSource, room: Pick<Rect, 'width' | 'height'>): Bitmap {
  const { image, suggested } = readFirstFrame(source);
  const { width, height } = fullAreaOf(image);
  const fits = width <= room.width && height <= room.height;
  const kept =
    fits && ({ size: 'keep', block: 1, ...(suggested.block && { threshold: undefined }) } as const);
  return importFrames([source], { ...suggested, ...kept, place: undefined }).animation.frames[0]!.bitmap;
}

type Shot = SourceFrames['frames'][number];

function isImage(source: FrameSource): source is ImageSource {
  return 'read' in source;
}

function readingFor({ allFrames = false, size, crop }: FrameImportOptions, pixels = 0): ReadOptions {
  if (size === 'keep' || crop) return { allFrames };
  if (!allFrames) return { allFrames, enough: PIXELS_FOR_STILLS };
  const isOneOfMany = pixels > LONG_ANIMATION.pixels;
  return { allFrames, enough: isOneOfMany ? LONG_ANIMATION.side : PIXELS_FOR_FRAMES, isOneOfMany };
}

/** An image that was reduced, or drawn small, is read again if too few of its pixels lie within its margins. */
function readSharply(source: ImageSource, reading: ReadOptions): SourceFrames {
  const first = source.read(reading);
  const { image } = first.frames[0]!;
  const scale = image.width / fullAreaOf(image).width;
  const content = first.frames.length === 1 && (image.isVector || scale < 1) ? contentOf([image]) : undefined;
  if (!content) return first;
  const fineness = scale * Math.max(content.width / SCREEN.width, content.height / SCREEN.height);
  const zoom = Math.min(Math.round(FINENESS / fineness), MOST_ZOOM);
  if (zoom <= 1) return first;
  // A heavy drawing may be over a limit only at the larger size.
  return (
    unlessRefused(() => source.read({ ...reading, zoom, enough: reading.enough && reading.enough * zoom })) ??
    first
  );
}

function withSuggestions(source: ImageSource, options: FrameImportOptions): FrameImportOptions {
  const { dither, stretch, threshold, cartoon, ...framing } = readFirstFrame(source, options).suggested;
  const choosesShading =
    options.dither !== undefined || options.threshold !== undefined || options.cartoon === true;
  return { ...framing, ...(!choosesShading && { dither, stretch, threshold, cartoon }), ...options };
}

function inBlackAndWhite(
  all: readonly (Frame | Shot)[],
  options: ImageImportOptions,
): { frames: (Frame & { stored: Bitmap })[]; warnings: readonly string[] } {
  const images = all.flatMap((frame) => ('image' in frame ? [frame.image] : []));
  const {
    bitmaps = [],
    uncut = [],
    warnings = [],
  } = images.length > 0 ? importImages(images, options, { outlines: true }) : {};
  let next = 0;
  const frames = all.map((frame) => {
    if ('bitmap' in frame) return { ...frame, stored: frame.bitmap };
    const [bitmap, visible] = [uncut[next]!, bitmaps[next++]!];
    return { bitmap, ms: frame.ms, stored: options.place ? reframe(visible, SCREEN) : visible };
  });
  return { frames, warnings };
}

function thinned<Timed extends Frame>(frames: readonly Timed[], step: number): Timed[] {
  return Array.from({ length: Math.ceil(frames.length / step) }, (_, index) => {
    const run = frames.slice(index * step, (index + 1) * step);
    return { ...run[0]!, ms: run.reduce((sum, { ms }) => sum + ms, 0) };
  });
}
