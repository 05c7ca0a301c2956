import {
  configure,
  Reader,
  ZipReader,
  type Entry,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { messageOf, RicError } from '../errors.js';
import { isRicName } from '../io/file-names.js';
import { MemorySource, readBytes, type ByteSource, type SizeCap } from '../io/source.js';
import { pause } from '../io/pausable-work.js';
import { checkFileSize } from '../limits.js';
import { OverLimitError, LimitCounter } from '../limit-counter.js';
import { DirectoryCheck } from './directory-check.js';
import { decodeName } from './name-encodings.js';

/** A file in a zip archive, such as an NXT-G `.rbtx` pack. */
export interface ZipEntry {
  /** As stored, and so not to be trusted as a path. */
  readonly path: string;
  readonly folders: readonly string[];
  readonly name: string;
  /** Inflated, as the archive declares it. */
  readonly size: number;
  readonly modified: Date;
  /** Inflates the entry into memory, stopping at the cap whatever size the archive declares. */
  open(cap?: SizeCap): Promise<MemorySource>;
}

export interface ZipOptions {
  /** The user's language, such as `ru-RU`, by which names in no stated encoding are read. Defaults to the system's. */
  readonly locale?: string;
  /** Called with a sentence for the user if damage may have hidden files. The files that remain are still listed. */
  readonly onDamage?: (problem: string) => void;
}

class SourceReader extends Reader<ByteSource> {
  constructor(private readonly source: ByteSource) {
    super(source);
    this.size = source.length;
  }

  override readUint8Array(index: number, length: number): Promise<Uint8Array> {
    return Promise.resolve(readUpTo(this.source, index, length).slice());
  }
}

function readUpTo(source: ByteSource, position: number, length: number): Uint8Array {
  const start = Math.min(position, source.length);
  source.seek(start);
  return readBytes(source, Math.min(length, source.length - start));
}

/** Lists an archive's files. A source is read as needed, so keep it open while entries are in use. */
export async function readZip(input: Uint8Array | ByteSource, options?: ZipOptions): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  for await (const entry of entriesIn(input, new LimitCounter('archiveEntries'), options))
    entries.push(entry);
  return entries;
}

/** An entry counts once more for each run of this many bytes in its path and its notes. */
const ENTRY_BYTES = 512;
const ENTRIES_BETWEEN_PAUSES = 1000;
const BYTES_BETWEEN_PAUSES = 1024 * 1024;

/** One at a time, so that only those of use stay in memory. `outer` is the archive's own entry in another. */
export async function* entriesIn(
  input: Uint8Array | ByteSource,
  counter: LimitCounter,
  { locale = new Intl.DateTimeFormat().resolvedOptions().locale, onDamage }: ZipOptions = {},
  outer?: ZipEntry,
): AsyncGenerator<ZipEntry> {
  // Small chunks bound how much a zip bomb can inflate before the cap is noticed.
  configure({ useWebWorkers: false, chunkSize: 16 * 1024 });
  const source = ArrayBuffer.isView(input) ? new MemorySource(input) : input;
  const prefix = outer ? `${outer.path}/` : '';
  try {
    const reader = new ZipReader(new SourceReader(source), {
      filenameValidation: 'tolerant',
      decodeText: (bytes, encoding) => (encoding === 'utf-8' ? undefined : decodeName(bytes, locale)),
    });
    const check = onDamage && new DirectoryCheck((at, length) => readUpTo(source, Math.max(at, 0), length));
    let count = 0;
    for await (const entry of reader.getEntriesGenerator()) {
      const path = prefix + entry.filename;
      const bytes = path.length + entry.rawExtraField.length + entry.rawComment.length;
      counter.add(1 + Math.floor(bytes / ENTRY_BYTES));
      check?.note(entry);
      if (isFile(entry)) yield describeEntry(entry, path);
      if (++count % ENTRIES_BETWEEN_PAUSES === 0) await pause();
    }
    if (check?.hidesFiles(reader))
      onDamage?.(
        `The list of files in ${outer?.path ?? 'this archive'} is damaged, so some may be missing. Get a new copy of the archive.`,
      );
  } catch (error) {
    if (error instanceof OverLimitError) throw error;
    throw new RicError('bad-archive', 'This is not a zip archive, or it is damaged or cut off.', {
      cause: error,
    });
  }
}

/** The RIC files that lie directly in an archive. `searchArchive` looks into the archives in it too. */
export async function ricEntriesOf(
  input: Uint8Array | ByteSource,
  options?: ZipOptions,
): Promise<ZipEntry[]> {
  return (await readZip(input, options)).filter(({ name }) => isRicName(name));
}

/** A folder has no bytes, so an entry that has some is a file even if damage has marked it as a folder. */
function isFile(entry: Entry): entry is FileEntry {
  return !entry.directory || (entry.uncompressedSize > 0 && !/[/\\]$/.test(entry.filename));
}

function describeEntry(entry: FileEntry, path: string): ZipEntry {
  const folders = path.split(/[/\\]/);
  return {
    path,
    name: folders.pop()!,
    folders,
    size: entry.uncompressedSize,
    modified: entry.lastModDate,
    open: (cap) => inflate(entry, cap),
  };
}

async function inflate(entry: FileEntry, cap: SizeCap | undefined): Promise<MemorySource> {
  if (entry.encrypted)
    throw new RicError('bad-archive', 'This file is protected by a password. Unpack the archive first.');
  checkFileSize(entry.uncompressedSize, cap?.maxBytes);
  // Room for the declared size and no more: a buffer that grew would take three times as much.
  const bytes = new Uint8Array(entry.uncompressedSize);
  let length = 0;
  const write = (chunk: Uint8Array): Promise<void> | undefined => {
    if (length + chunk.length > bytes.length) throw new Error('it is larger than the archive says');
    bytes.set(chunk, length);
    length += chunk.length;
    // An entry that is stored unpacked waits for nothing, and so would never let other work run.
    return length % BYTES_BETWEEN_PAUSES < chunk.length ? pause() : undefined;
  };
  try {
    await entry.getData(new WritableStream({ write }), { checkCrc32: true });
    return new MemorySource(bytes.subarray(0, length));
  } catch (error) {
    if (error instanceof RicError) throw error;
    const message = `This file cannot be unpacked from its archive (${messageOf(error)}).`;
    throw new RicError('bad-archive', message, { cause: error });
  }
}
