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
  readonly skipped: readonly SkippedArchive[];
}

interface SkippedArchive {
  readonly path: string;
  readonly problem: string;
}

/** Even tiny archives take time, and one can hold thousands. */
const LEAST_COST = 128 * 1024;

/** The RIC files of an archive and of the archives in it, which are unpacked into memory. Throws if they are too many. */
export async function searchArchive(
  input: Uint8Array | ByteSource,
  options: ArchiveSearchOptions = {},
): Promise<ArchiveListing> {
  const entries: ZipEntry[] = [];
  const skipped: SkippedArchive[] = [];
  const countPicture = pictureCounter(LIMITS.fileBytes);
  for await (const entry of nestedEntriesIn(input, options, (archive) => skipped.push(archive))) {
    if (!isRicName(entry.name)) continue;
    countPicture(entry);
    entries.push(entry);
  }
  return { entries, skipped };
}

/** Returns a function that throws once it has been given too many pictures, or too many of their bytes. */
export function pictureCounter(mostBytesEach: number): (entry: Pick<ZipEntry, 'size'>) => void {
  const [pictures, unpacked] = [new LimitCounter('archivePictures'), new LimitCounter('archiveBytes')];
  return ({ size }) => {
    pictures.add();
    // One that is too large by itself is never unpacked.
    if (size <= mostBytesEach) unpacked.add(size);
  };
}

/** Every file of an archive and of the archives in it. */
export function nestedEntriesIn(
  input: Uint8Array | ByteSource,
  { room = { bytes: LIMITS.nestedBytes }, ...options }: ArchiveSearchOptions,
  onSkipped: (archive: SkippedArchive) => void,
): AsyncGenerator<ZipEntry> {
  const listed = new LimitCounter('archiveEntries');

  async function* search(
    source: Uint8Array | ByteSource,
    depth: number,
    outer?: ZipEntry,
  ): AsyncGenerator<ZipEntry> {
    for await (const entry of entriesIn(source, listed, options, outer)) {
      yield entry;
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
        yield* search(await entry.open({ maxBytes: cost }), depth + 1, entry);
      } catch (error) {
        if (error instanceof OverLimitError) throw error;
        onSkipped({ path: entry.path, problem: messageOf(error) });
      }
    }
  }
  return search(input, 1);
}
