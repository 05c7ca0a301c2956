import { stat } from 'node:fs/promises';
import { fileKindOf, type FileKind } from 'ric-core';
import { checkFileSize, mostBytesOf } from 'ric-core/internal';
import { readFileCappedAsync } from 'ric-core/node';
import { describeFileError } from 'ric-core/node/internal';
import type { ZipEntry } from 'ric-core/zip';
import type { Contents, Entry, FileStats } from '../ipc/contract';

/** The files on a brick, as a collection lists and reads them. */
export interface BrickStorage {
  readonly title: string;
  /** The brick's Bluetooth address, which is unique. */
  readonly address: string;
  /** Undefined if the link is lost, which the connection tells of. */
  list(): Promise<readonly { readonly name: string; readonly size: number }[] | undefined>;
  read(name: string): Promise<Uint8Array>;
}

/** Where the bytes of a gallery's entry come from. */
export type Origin =
  | { readonly from: 'disk'; readonly path: string }
  /** `path` is the archive's. */
  | { readonly from: 'archive'; readonly path?: string; readonly entry: ZipEntry }
  /** `path` is that of the program that it is from, if any. */
  | { readonly from: 'memory'; readonly path?: string; readonly bytes: Uint8Array }
  | {
      readonly from: 'brick';
      readonly address: string;
      readonly path?: undefined;
      readonly size: number;
      readonly read: () => Promise<Uint8Array>;
    }
  /** Something that was opened but cannot be listed, shown so that it can say why. */
  | { readonly from: 'failure'; readonly path?: string; readonly problem: string };

const NO_STATS: FileStats = { size: 0, modified: 0 };

export function entryKindOf(name: string): Entry['kind'] {
  const kind = fileKindOf(name);
  return kind === 'script' || kind === 'array' ? kind : 'ric';
}

export async function readOrigin(origin: Origin, kind: FileKind): Promise<Contents> {
  const maxBytes = mostBytesOf(kind);
  try {
    switch (origin.from) {
      case 'disk':
        return { bytes: await readFileCappedAsync(origin.path, { maxBytes }) };
      case 'archive':
        return { bytes: (await origin.entry.open({ maxBytes })).memory };
      case 'memory':
        checkFileSize(origin.bytes.length, maxBytes);
        return { bytes: origin.bytes };
      case 'brick':
        return { bytes: await origin.read() };
      case 'failure':
        return { problem: origin.problem };
    }
  } catch (error) {
    return { problem: describeFileError(error) };
  }
}

/** Zeros for what has no size or date, which sorts it to one end. */
export async function statOrigin(origin: Origin | undefined): Promise<FileStats> {
  switch (origin?.from) {
    case 'disk':
      return stat(origin.path).then(
        ({ size, mtimeMs }) => ({ size, modified: mtimeMs }),
        () => NO_STATS,
      );
    case 'archive':
      return { size: origin.entry.size, modified: origin.entry.modified.getTime() || 0 };
    case 'memory':
      return { ...NO_STATS, size: origin.bytes.length };
    case 'brick':
      return { ...NO_STATS, size: origin.size };
    default:
      return NO_STATS;
  }
}
