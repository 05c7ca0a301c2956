import { createReadStream, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ImageImportOptions } from '../convert/import-image.js';
import { sourceFromChunks } from '../io/adapters.js';
import { fileKindOf, type FileKind } from '../io/file-names.js';
import type { ByteSource } from '../io/source.js';
import { LIMITS } from '../limits.js';
import { describeFileError } from '../node/file-errors.js';
import { FileSource, readFileCapped } from '../node/file-source.js';
import { readImportedImage } from '../node/imported-image.js';
import { MOST_FOUND_FILES, searchFolder } from '../node/search-folder.js';
import { OutputClosed, UsageError, type Report } from './terminal.js';

/** One RIC file to work on, wherever it comes from. */
export interface Input {
  /** How messages name it. */
  readonly label: string;
  readonly name: string;
  /** Set if it is a file on disk. */
  readonly path?: string;
  /** Whether it was found in a folder or an archive, rather than named. */
  readonly found: boolean;
  readRic(options?: ImageImportOptions): Uint8Array | Promise<Uint8Array>;
}

// The image decoders take longer to load than a thousand RIC files take to convert.
const loadImporters = () => import('../convert/read-as-ric.js');

/** Expands folders and archives. What cannot be listed is reported and passed over. */
export async function gatherInputs(paths: readonly string[], report: Report): Promise<Input[]> {
  if (paths.filter((path) => path === '-').length > 1)
    throw new UsageError('Standard input (-) can be read only once.');
  const groups: Input[][] = [];
  for (const path of paths) {
    try {
      const inputs = await expand(path, report);
      if (inputs.length === 0) report.fail(path, 'There are no .ric files in it.');
      groups.push(inputs);
    } catch (error) {
      report.fail(path, describeFileError(error));
    }
  }
  return groups.flat();
}

/** Runs `work` on each input. One that fails is reported, and does not stop the others. */
export async function forEachInput(
  inputs: readonly Input[],
  report: Report,
  work: (input: Input) => Promise<void>,
): Promise<void> {
  for (const input of inputs) {
    try {
      await work(input);
    } catch (error) {
      if (error instanceof OutputClosed) throw error;
      report.fail(input.label, describeFileError(error));
    }
  }
}

async function expand(path: string, report: Report): Promise<Input[]> {
  if (path === '-') return fromStandardInput();
  if (statSync(path).isDirectory()) return fromFolder(path, report);
  const kind = fileKindOf(path);
  return kind === 'archive' ? fromArchive(path, new FileSource(path)) : [fromFile(path, kind, false)];
}

function fromFile(path: string, kind: Exclude<FileKind, 'archive'>, found: boolean): Input {
  const readRic: Input['readRic'] = async (options) => {
    if (kind === 'ric') return readFileCapped(path);
    const source = readFileCapped(path, { maxBytes: LIMITS.sourceBytes });
    const readImport = (name: string): Uint8Array => readImportedImage(path, name);
    return (await loadImporters()).readAsRic(kind, source, { ...options, readImport });
  };
  return { label: path, name: basename(path), path, found, readRic };
}

async function fromFolder(root: string, report: Report): Promise<Input[]> {
  const inputs: Input[] = [];
  for await (const { folder, names, problem } of searchFolder(root)) {
    if (problem) report.fail(folder, problem);
    for (const name of names.toSorted()) inputs.push(fromFile(join(folder, name), 'ric', true));
    if (inputs.length > MOST_FOUND_FILES) {
      report.fail(root, `The search stopped after ${MOST_FOUND_FILES} files.`);
      return inputs.slice(0, MOST_FOUND_FILES);
    }
  }
  return inputs;
}

async function fromArchive(label: string, source: ByteSource): Promise<Input[]> {
  const { ricEntriesOf } = await import('../zip/index.js');
  return (await ricEntriesOf(source)).map((entry) => ({
    label: `${label}/${entry.path}`,
    name: entry.name,
    found: true,
    readRic: async () => (await entry.open()).memory,
  }));
}

async function fromStandardInput(): Promise<Input[]> {
  const source = await sourceFromChunks(createReadStream('', { fd: 0 }), { maxBytes: LIMITS.sourceBytes });
  const { readAsRic, sniffKind } = await loadImporters();
  const kind = sniffKind(source.memory);
  if (kind === 'archive') return fromArchive('-', source);
  return [
    {
      label: '-',
      name: 'stdin.ric',
      found: false,
      readRic: (options) => readAsRic(kind, source.memory, options),
    },
  ];
}
