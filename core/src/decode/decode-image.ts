// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- every project that compiles this file needs the declarations
/// <reference path="./decoders.d.ts" />
import bmp from 'bmpimagejs';
import { Buffer } from 'buffer';
import { Unzlib } from 'fflate';
import { imageMeta } from 'image-meta';
import jpeg from 'jpeg-js';
import omggif from 'omggif';
import pngjs from 'pngjs/browser.js';
import { guessFormat } from '../analyse/identify.js';
import type { RgbaImage } from '../draw/rgba.js';
import { messageOf, RicError } from '../errors.js';
import { tagAt, dataViewOf } from '../io/bytes.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { unpackGifPixels } from '../io/gif-pixels.js';

interface Decoded {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

type ImageFormat = 'png' | 'bmp' | 'jpeg' | 'gif';

const DECODERS: Record<ImageFormat, (bytes: Uint8Array) => Decoded> = {
  png(bytes) {
    checkPngChunks(bytes);
    return pngjs.PNG.sync.read(Buffer.from(bytes));
  },
  bmp(bytes) {
    const { width, height, pixels } = bmp.decode(new Uint8Array(bytes).buffer);
    return { width, height, data: pixels };
  },
  jpeg: (bytes) =>
    jpeg.decode(bytes, {
      useTArray: true,
      maxResolutionInMP: LIMITS.imagePixels / 1e6,
      maxMemoryUsageInMB: 1024,
    }),
  gif(bytes) {
    const reader = new omggif.GifReader(bytes);
    const frame = reader.frameInfo(0);
    checkImageSize(frame.width, frame.height);
    const pixels = new Uint8Array(frame.width * frame.height);
    // The decoder would only log this, and fill the rest with its first colour.
    if (unpackGifPixels(bytes.subarray(frame.data_offset), pixels) < pixels.length)
      throw new Error('part of its pixels is missing');
    const data = new Uint8Array(reader.width * reader.height * 4);
    reader.decodeAndBlitFrameRGBA(0, data);
    return { width: reader.width, height: reader.height, data };
  },
};

/**
 * Decodes a PNG, BMP, JPEG or GIF (its first frame), upright, with no set-up. A huge one is refused by its header.
 * The engine of `ric-core/image` reads more formats and more kinds of these, and is faster for photos.
 */
export function decodeImage(bytes: Uint8Array): RgbaImage {
  checkFileSize(bytes.length, LIMITS.sourceBytes);
  const format = guessFormat(bytes) as ImageFormat;
  if (!(format in DECODERS)) throw new RicError('bad-image', 'This is not a PNG, BMP, JPEG or GIF image.');
  try {
    const { width, height, orientation } = headerOf(bytes, format);
    checkImageSize(width, height);
    return upright(DECODERS[format](bytes), orientation);
  } catch (error) {
    if (error instanceof RicError) throw error;
    const message = `This ${format.toUpperCase()} image is damaged, or of a kind that cannot be read (${messageOf(error)}). Try saving it again as a PNG.`;
    throw new RicError('bad-image', message, { cause: error });
  }
}

function headerOf(
  bytes: Uint8Array,
  format: ImageFormat,
): { width: number; height: number; orientation: number } {
  const isOs2Bitmap = format === 'bmp' && bytes[14] === 12;
  if (isOs2Bitmap) {
    const view = dataViewOf(bytes);
    return { width: view.getUint16(18, true), height: view.getUint16(20, true), orientation: 1 };
  }
  const { width = 0, height = 0, orientation = 1 } = imageMeta(bytes);
  return { width, height, orientation };
}

function checkImageSize(width: number, height: number): void {
  if (width < 1 || height < 1) throw new Error('it has no pixels');
  if (width * height <= LIMITS.imagePixels) return;
  const limit = `${LIMITS.imagePixels / 1024 / 1024} Mi pixels`;
  throw new RicError(
    'picture-size-limit',
    `The image is ${width}×${height}, over the image size limit of ${limit}. Make it smaller first.`,
  );
}

/** The decoder would inflate a PNG's data without bound, and believe a second header. */
function checkPngChunks(bytes: Uint8Array): void {
  const view = dataViewOf(bytes);
  const bytesPerPixel = 8;
  let room = (view.getUint32(16) + 2) * (view.getUint32(20) + 8) * bytesPerPixel;
  const inflater = new Unzlib((chunk) => {
    if ((room -= chunk.length) < 0) throw new Error('it holds more data than its size needs');
  });
  for (let start = 8; start + 12 <= bytes.length; start += 12 + view.getUint32(start)) {
    const type = tagAt(bytes, start + 4);
    if (type === 'IEND') return;
    if ((type === 'IHDR') !== (start === 8)) throw new Error('its header is out of place');
    const data = bytes.subarray(start + 8, start + 8 + view.getUint32(start));
    for (let at = 0; type === 'IDAT' && at < data.length; at += 16_384)
      inflater.push(data.subarray(at, at + 16_384));
  }
  throw new Error('it is cut off');
}

/** Applies an EXIF orientation, 1–8: cameras store a photo as the sensor lay. */
function upright(image: Decoded, orientation: number): RgbaImage {
  const data = new Uint8ClampedArray(image.data);
  if (orientation < 2 || orientation > 8) return { width: image.width, height: image.height, data };

  const turned = orientation >= 5;
  const mirrorsX = [2, 3, 7, 8].includes(orientation);
  const mirrorsY = [3, 4, 6, 7].includes(orientation);
  const [width, height] = turned ? [image.height, image.width] : [image.width, image.height];
  const source = new Uint32Array(data.buffer);
  const target = new Uint32Array(source.length);
  for (let row = 0; row < image.height; row++) {
    const y = mirrorsY ? image.height - 1 - row : row;
    for (let column = 0; column < image.width; column++) {
      const x = mirrorsX ? image.width - 1 - column : column;
      target[turned ? x * width + y : y * width + x] = source[row * image.width + column]!;
    }
  }
  return { width, height, data: new Uint8ClampedArray(target.buffer) };
}
