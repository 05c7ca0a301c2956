import {
  type Bitmap,
  LIMITS,
  parseRic,
  RicError,
  writeDocument,
  type Call,
  type FileKind,
  type Format,
  type Frame,
  type Rect,
  type RgbaImage,
} from 'ric-core';
import { bitmapToRic, exportFile, importFile, type ExportSettings } from 'ric-core/convert';
import {
  decodedImage,
  encodedImage,
  filesForNxtG,
  framesOfRic,
  importFrames,
  importToPaste,
  readFirstFrame,
  type ImageSource,
} from 'ric-core/convert/internal';
import { messageOf, requireRic } from 'ric-core/internal';
import { importsOfProgram } from 'ric-core/program/internal';
import { importsOf, ScriptError, toScript } from 'ric-core/script';
import { decodeText } from 'ric-core/script/internal';
import type { Contents, NamedBytes } from '../ipc';
import type { Compiled } from '../model/compiled';
import { imageEngine } from './image-engine';
import { serve } from './threads';

/** Above this a PNG is taken for a photo, whose size the engine checks before decoding it. */
const SMALL_PNG_BYTES = 32 * 1024;

/** The browser reads a small PNG at once, where the engine would take a second to start. */
async function smallPng(blob: Blob): Promise<RgbaImage | undefined> {
  if (blob.type !== 'image/png' || blob.size > SMALL_PNG_BYTES) return undefined;
  const image = await createImageBitmap(blob).catch(() => undefined);
  if (!image || Math.max(image.width, image.height) > LIMITS.pictureSide / 4) return undefined;
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
  return { data, width, height };
}

function framesOfFile(name: string, bytes: Uint8Array): readonly Frame[] {
  try {
    const file = parseRic(bytes);
    requireRic(file);
    return framesOfRic(file);
  } catch (cause) {
    throw new Error(`“${name}” cannot be a frame. ${messageOf(cause)}`, { cause });
  }
}

/** Without a dialog an image is taken plainly, unless that would lose its drawing. */
function isArt(source: ImageSource): boolean {
  const { cartoon = false, keepPatterns = false } = readFirstFrame(source).suggested;
  return cartoon || keepPatterns;
}

const JOBS = {
  /** A script that cannot even be scanned is left for compiling to explain. */
  importsOf(kind: 'script' | 'array', bytes: Uint8Array): string[] {
    try {
      return (kind === 'script' ? importsOf : importsOfProgram)(bytes);
    } catch {
      return [];
    }
  },

  async toRic(
    kind: Exclude<FileKind, 'archive'>,
    bytes: Uint8Array,
    imports: ReadonlyMap<string, Contents>,
    { allFrames = false } = {},
  ): Promise<Compiled> {
    const readImport = (name: string): Uint8Array => {
      const contents = imports.get(name) ?? { problem: 'It imports too many files.' };
      if ('problem' in contents) throw new RicError('bad-image', contents.problem);
      return contents.bytes;
    };
    try {
      const auto = kind === 'image' && isArt(encodedImage(await imageEngine(), bytes));
      return await importFile(kind, bytes, { readImport, allFrames, auto, engine: imageEngine });
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      return {
        problem: error.message,
        mistake: { text: decodeText(bytes), line: error.line, column: error.column },
      };
    }
  },

  /** A pasted image in black and white: at its own size if there is room, else as an import would fit it. */
  async toPixels(blob: Blob, room: Pick<Rect, 'width' | 'height'>): Promise<Bitmap> {
    const small = await smallPng(blob);
    const source = small
      ? decodedImage(small)
      : encodedImage(await imageEngine(), new Uint8Array(await blob.arrayBuffer()));
    return importToPaste(source, room);
  },

  /** One animation of all the frames of these RIC files. */
  joinFrames(files: readonly NamedBytes[]): Uint8Array {
    let count = 0;
    const sources = files.map(({ name, bytes }) => {
      const frames = framesOfFile(name, bytes);
      if ((count += frames.length) <= LIMITS.frames) return frames;
      throw new Error(`An animation may have up to ${LIMITS.frames} frames. Select fewer files.`);
    });
    return writeDocument(importFrames(sources).animation);
  },

  filesForNxtG: (bytes: Uint8Array, call: Call, frameCount?: number) =>
    filesForNxtG(parseRic(bytes), call, frameCount),

  toScript: (bytes: Uint8Array) => toScript(parseRic(bytes)),

  exportBitmap: (format: Format, bitmap: Bitmap, settings: ExportSettings) =>
    exportFile(format, 'screen.ric', bitmapToRic(bitmap), { ...settings, bitmap }),

  exportFile,
};

export type ConverterJobs = typeof JOBS;
export const makeJobs = (): ConverterJobs => JOBS;
serve(makeJobs);
