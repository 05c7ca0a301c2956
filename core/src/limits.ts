import { RicError } from './errors.js';

export const LIMITS = {
  /** Bytes in one file. A brick has 256 KiB of flash. */
  fileBytes: 4 * 1024 * 1024,
  /** Bytes in a script or a program, or in an image for `decodeImage`. */
  sourceBytes: 32 * 1024 * 1024,
  /** Bytes in an image for the engine. */
  imageBytes: 128 * 1024 * 1024,
  /** Chunks in a PNG, or boxes in an AVIF or HEIC. The largest PNG has about 16,000. */
  imageChunks: 100_000,
  /** Pixels in an image for `decodeImage`, and in all the images of one script. */
  imagePixels: 32 * 1024 * 1024,
  /** Pixels in a JPEG, which the engine reduces as it reads. Its other formats may have `picturePixels`. */
  photoPixels: 210_000_000,
  /** Frames in an animation, and the pixels of them all as its files have them. */
  frames: 1000,
  animationPixels: 100_000_000,
  /** Those of one frame in an animated image, which takes several copies to lay out. A frame of 4K video has half as many. */
  framePixels: 4096 * 4096,
  /** Those of all frames in one AVIF, which is a video: it is slow to decode, and the engine holds all its frames at once. */
  heldPixels: 40_000_000,
  /** Bytes in an SVG once it is unpacked, and bytes of memory for drawing it. */
  svgBytes: 16 * 1024 * 1024,
  svgMemory: 256 * 1024 * 1024,
  /** Elements in an SVG, each counted as often as it is used. A long or large one counts as several. */
  svgParts: 100_000,
  /** Work in styling and drawing an SVG. A step is roughly one simple instruction, and all take about ten seconds. */
  svgSteps: 44_000_000_000,
  /** Steps of filters in an SVG. With more, it is drawn without them. */
  svgFilterSteps: 16,
  /** Archives one inside another, the outermost included. */
  archiveDepth: 3,
  /** Bytes of archives inside others, in one search. */
  nestedBytes: 256 * 1024 * 1024,
  /** Entries in an archive and in those inside it. A very long name counts as several. */
  archiveEntries: 100_000,
  /** The RIC files among them, each of which takes about 9 kB to list, and their unpacked bytes. */
  archivePictures: 40_000,
  archiveBytes: 256 * 1024 * 1024,
  /** Words and signs in a script or a program. The largest RIC file, as an array, has 8.4 million. */
  sourceTokens: 9_000_000,
  /** Those of a program that are held at once: in one statement, or in its macros and all that they make. */
  macroTokens: 3_000_000,
  /** Imports in a script or a program, and the bytes of a script's together. */
  imports: 2000,
  importBytes: 128 * 1024 * 1024,
  /** Arrays in a program, imported ones included, and the bytes of them all. */
  programArrays: 20_000,
  programBytes: 16 * 1024 * 1024,
  /** Bytes in a font's tables once unpacked, glyphs in a BDF, and points in the outlines that are read. */
  fontBytes: 64 * 1024 * 1024,
  fontGlyphs: 200_000,
  outlinePoints: 200_000,
  /** Bytes in the tables of a WOFF2 font, whose outlines take ten times that to unpack. */
  woff2Bytes: 32 * 1024 * 1024,
  /** Pixels along one side of a picture. */
  pictureSide: 16_384,
  /** Pixels in one picture. */
  picturePixels: 64 * 1024 * 1024,
  /** Drawing work in one render. A unit is roughly one byte of the bitmap touched. */
  work: 100_000_000,
} as const;

export function mostBytesOf(kind: string): number {
  return kind === 'ric' ? LIMITS.fileBytes : kind === 'image' ? LIMITS.imageBytes : LIMITS.sourceBytes;
}

export function checkFileSize(length: number, maxBytes: number = LIMITS.fileBytes): void {
  if (length <= maxBytes) return;
  const mebibytes = maxBytes / (1024 * 1024);
  const limit = Number.isInteger(mebibytes) ? `${mebibytes} MiB` : `${maxBytes} bytes`;
  throw new RicError('file-size-limit', `The file is larger than the file size limit of ${limit}.`);
}

export function checkUnpackedFont(length: number, maxBytes: number = LIMITS.fontBytes): void {
  if (length <= maxBytes) return;
  const message = `The font's tables are larger than the unpacked font limit of ${maxBytes / 2 ** 20} MiB.`;
  throw new RicError('file-size-limit', message);
}

export function checkPictureSize(width: number, height: number): void {
  if (Math.max(width, height) <= LIMITS.pictureSide && width * height <= LIMITS.picturePixels) return;
  throw new RicError(
    'picture-size-limit',
    `The picture would be ${width}×${height} pixels, over the picture size limit ` +
      `(${LIMITS.pictureSide} pixels a side, ${LIMITS.picturePixels / 1024 / 1024} Mi pixels in all).`,
  );
}

export function checkAnimationLimits(
  { count, pixels }: { count: number; pixels: number },
  mostPixels: number = LIMITS.animationPixels,
): void {
  if (count <= LIMITS.frames && pixels <= mostPixels) return;
  const limits = `${LIMITS.frames} frames, or ${mostPixels / 1e6} megapixels in all`;
  throw new RicError(
    'picture-size-limit',
    `This animation is over the limit of ${limits}. Make it shorter or smaller first.`,
  );
}

export function checkFrameSize({ width, height }: { width: number; height: number }): void {
  if (width * height <= LIMITS.framePixels) return;
  throw new RicError(
    'picture-size-limit',
    `This animation is ${width}×${height}, over the frame size limit of ${Math.floor(LIMITS.framePixels / 1e6)} megapixels. Make it smaller first.`,
  );
}

/** Counts drawing work, so that the same file is refused on every machine, however fast. */
export class Budget {
  private remaining: number;

  constructor(units: number = LIMITS.work) {
    this.remaining = units;
  }

  spend(units: number): void {
    this.remaining -= units;
    if (this.remaining < 0) {
      throw new RicError('work-limit', 'The file asks for more drawing than the work limit allows.');
    }
  }
}
