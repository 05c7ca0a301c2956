import { expose } from 'comlink';
import { Bitmap, parseRic, RicError, type Format, type Rect, type RgbaImage } from 'ric-core';
import {
  decodeImage,
  exportFile,
  imageToRic,
  readAsRic,
  type ExportSettings,
  type ImageImportOptions,
} from 'ric-core/convert';
import { importsOf, ScriptError, toScript } from 'ric-core/script';
import { decodeText } from 'ric-core/script/internal';
import type { Contents } from '../ipc';
import type { Compiled } from './converter';

/** The image in the import dialog, decoded once however often its options change. */
let image: RgbaImage | undefined;

const converter = {
  /** A script that cannot even be scanned is left for compiling to explain. */
  importsOf(bytes: Uint8Array): string[] {
    try {
      return importsOf(bytes);
    } catch {
      return [];
    }
  },

  toRic(kind: 'script' | 'array', bytes: Uint8Array, imports: ReadonlyMap<string, Contents>): Compiled {
    const readImport = (name: string): Uint8Array => {
      const contents = imports.get(name) ?? { problem: 'The script imports too many images.' };
      if ('problem' in contents) throw new RicError('bad-image', contents.problem);
      return contents.bytes;
    };
    try {
      return { bytes: readAsRic(kind, bytes, { readImport }) };
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      return {
        problem: error.message,
        mistake: { text: decodeText(bytes), line: error.line, column: error.column },
      };
    }
  },

  toScript: (bytes: Uint8Array) => toScript(parseRic(bytes)),

  exportFile(format: Format, name: string, bytes: Uint8Array, settings: ExportSettings) {
    const copied: (Rect & { bits: Uint8Array }) | undefined = settings.bitmap;
    return exportFile(format, name, bytes, {
      ...settings,
      bitmap: copied && new Bitmap(copied, copied.bits),
    });
  },

  /** Without bytes, it lets go of the last image. */
  holdImage(bytes?: Uint8Array) {
    image = bytes && decodeImage(bytes);
  },

  importImage: (options: ImageImportOptions) => imageToRic(image!, options),
};

export type Converter = typeof converter;
expose(converter);
