import { brickWarnings, FORMATS, parseRic, type Format } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { plural } from 'ric-core/internal';
import { ipc, type ExportedFile, type Problem, type Saved, type SavePlace } from '../ipc';
import { converter } from '../workers/converter';
import { confirmBriefly, dismissAbout, notify, offerToShow } from './notices';
import { ask } from './dialogs';

export interface FileToSave extends ExportedFile {
  /** The id of the file from which it is made. */
  readonly source?: number;
  readonly thenOpen?: boolean;
  /** Makes it in another format, if the chosen name says so. A RIC needs none. */
  readonly remake?: (format: Format) => Promise<Exported>;
}

/** A RIC file that has no place yet. */
export type Made = Omit<ExportedFile, 'format'>;

const MOST_WARNINGS = 3;

/** What may keep a RIC file, under this name, from working on a brick. */
export function warningsFor(bytes: Uint8Array, name?: string): string[] {
  return brickWarnings(parseRic(bytes), name).map(({ message }) => message);
}

/** Asks where to save, writes the format that the name says, and says how it went. Returns the file if it was written. */
export async function saveFile(
  file: FileToSave,
  warnings: readonly string[] = [],
): Promise<Saved | undefined> {
  const { stem, format, source } = file;
  const place = await ipc.chooseSavePlace({ stem, formats: [format], source });
  const made = place && (place.format === format ? { ...file, warnings } : await remadeFor(place, file));
  if (!made || !(await writeTo(place, made))) return undefined;
  if (file.thenOpen && !FORMATS[place.format].isImage) await ipc.openSaved(place.id);
  return place;
}

/** Undefined if it would lose something, and the user does not agree. */
export async function remadeFor(
  place: SavePlace,
  { format, bytes, remake }: Pick<FileToSave, 'format' | 'bytes' | 'remake'>,
): Promise<Exported | undefined> {
  const made = await (remake?.(place.format) ?? converter().exportFile(place.format, place.name, bytes, {}));
  const losses =
    place.format === 'rs'
      ? made.warnings
      : FORMATS[place.format].isImage && !FORMATS[format].isImage
        ? ['An image holds only the pixels, and a brick cannot show it. For a brick, end the name in “.ric”.']
        : [];
  return (await agreesToLose(place, losses)) ? made : undefined;
}

export async function agreesToLose(
  { name, format }: Pick<SavePlace, 'name' | 'format'>,
  losses: readonly string[],
): Promise<boolean> {
  const title = `Save “${name}” as ${FORMATS[format].title}?`;
  const text = [...new Set(losses)].slice(0, MOST_WARNINGS);
  return (
    losses.length === 0 || (await ask({ title, text, answers: ['Save Anyway'], isGrave: true })) !== undefined
  );
}

/** Says how it went, and returns whether the file was written. */
export async function writeTo(place: SavePlace, { bytes, warnings }: Exported): Promise<boolean> {
  const result = await ipc.saveOver({ id: place.id, bytes });
  const more = place.format === 'ric' ? warningsFor(bytes, place.name) : [];
  return reportSave(typeof result === 'object' ? result : place, [...warnings, ...more]);
}

/** Says how a save went. Returns whether the file was written; it was not if the user cancelled. */
export function reportSave(
  result: Saved | Problem | undefined,
  warnings: readonly string[] = [],
): result is Saved {
  if (!result) return false;
  if ('problem' in result) notify(result.problem);
  else {
    dismissAbout(result.name);
    const message = [`Saved “${result.name}”.`, ...warnings.slice(0, MOST_WARNINGS)].join(' ');
    (warnings.length > 0 ? notify : confirmBriefly)(message, offerToShow(result));
  }
  return 'name' in result;
}

/** Asks for a folder, writes RIC files there without replacing any, and says how it went. Undefined if the user cancels. */
export async function saveInFolder(
  source: number | undefined,
  make: () => Made[] | Promise<Made[]>,
): Promise<{ folder: Saved; written: number } | undefined> {
  const folder = await ipc.chooseExportFolder(source);
  if (!folder) return undefined;
  const files = await make();
  const failures = (await ipc.writeExports(files.map((file) => ({ ...file, format: 'ric' })))).filter(
    (result) => result !== undefined,
  );
  const written = files.length - failures.length;
  const done = `Saved ${plural(written, 'file')} in “${folder.name}”.`;
  const [warning] = [
    ...failures.map(({ problem }) => `${failures.length} failed. ${problem}`),
    ...files.flatMap(({ bytes }) => warningsFor(bytes)),
  ];
  if (warning) notify(`${done} ${warning}`, offerToShow(folder));
  else confirmBriefly(done, offerToShow(folder));
  return { folder, written };
}
