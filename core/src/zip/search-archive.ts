import { messageOf } from '../errors.js';
import { isArchiveName, isRicName } from '../io/file-names.js';
import type { ByteSource } from '../io/source.js';
import { LIMITS } from '../limits.js';
import { OverLimitError, LimitCounter } from '../limit-counter.js';
import { entriesIn, type ZipEntry, type ZipOptions } from './read-zip.js';

export interface ArchiveSearchOptions extends ZipOptions {
  /** The bytes that archives inside others may still fill. Pass the same object to share it between searches. */
  readonly room?: { bytes: number };
}

export interface ArchiveListing {
  /** Their `path` and `folders` count an archive inside another as a folder. */
  readonly entries: readonly ZipEntry[];
  /** The archives inside it that were not opened, and why. */
  readonly skipped: readonly { readonly path: string; readonly problem: string }[];
}

/** Even tiny archives take time, and one can hold thousands. */
const LEAST_COST = 128 * 1024;

/** The RIC files of an archive and of the archives in it, which are unpacked into memory. Throws if they are too many. */
export async function searchArchive(
  input: Uint8Array | ByteSource,
  { room = { bytes: LIMITS.nestedBytes }, ...options }: ArchiveSearchOptions = {},
): Promise<ArchiveListing> {
  const entries: ZipEntry[] = [];
  const skipped: { path: string; problem: string }[] = [];
  const [listed, pictures, unpacked] = [
    new LimitCounter('archiveEntries'),
    new LimitCounter('archivePictures'),
    new LimitCounter('archiveBytes'),
  ];

  const search = async (source: Uint8Array | ByteSource, depth: number, outer?: ZipEntry): Promise<void> => {
    for await (const entry of entriesIn(source, listed, options, outer)) {
      if (isRicName(entry.name)) {
        pictures.add();
        // One that is too large by itself is never unpacked.
        if (entry.size <= LIMITS.fileBytes) unpacked.add(entry.size);
        entries.push(entry);
      }
      if (!isArchiveName(entry.name)) continue;
      try {
        if (depth === LIMITS.archiveDepth)
          throw new Error(`It lies inside ${depth} other archives, which is the limit.`);
        const cost = Math.max(entry.size, LEAST_COST);
        if (cost > room.bytes)
          throw new Error(
            `Archives inside others are opened up to ${LIMITS.nestedBytes / 2 ** 20} MiB in all. Unpack this one first.`,
          );
        room.bytes -= cost;
        await search(await entry.open({ maxBytes: cost }), depth + 1, entry);
      } catch (error) {
        if (error instanceof OverLimitError) throw error;
        skipped.push({ path: entry.path, problem: messageOf(error) });
      }
    }
  };
  await search(input, 1);
  return { entries, skipped };
}
