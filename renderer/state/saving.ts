// Saving a file under a name that the user chooses, or text to the clipboard, and saying how it went.
import { brickWarnings, FORMATS, parseRic, type Format } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { plural } from 'ric-core/internal';
import { IS_MAC, type ExportedFile, type Saved, type SavePlace } from '../ipc';
import { offerToRename } from './brick-name';
import type { Notice } from './notices';
import type { Stores } from './stores';

export interface FileToSave extends ExportedFile {
  /** The id of the file from which it is made. */
  readonly source?: number;
  readonly thenOpen?: boolean;
  readonly warnings?: readonly string[];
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

export function offerToShow({ ipc }: Stores, { id }: Saved): NonNullable<Notice['offer']> {
  return { label: IS_MAC ? 'Show in Finder' : 'Show in folder', run: () => ipc.revealFile(id) };
}

export async function copyText(app: Stores, text: string): Promise<void> {
  await app.copyText(text);
  app.notices.confirm('Copied.');
}

/** Asks where to save, writes the format that the name says, and says how it went. Returns the file if it was written. */
export async function saveFile(app: Stores, file: FileToSave): Promise<Saved | undefined> {
  const { stem, format, source, bytes, warnings = [] } = file;
  const place = await app.ipc.chooseSavePlace({ stem, formats: [format], source });
  const made = place && (place.format === format ? { bytes, warnings } : await remadeFor(app, place, file));
  if (!made || !(await writeTo(app, place, made))) return undefined;
  if (file.thenOpen && !FORMATS[place.format].isImage) await app.ipc.openSaved(place.id);
  return place;
}

/** Undefined if it would lose something, and the user does not agree. */
export async function remadeFor(
  app: Stores,
  place: SavePlace,
  { format, bytes, remake }: Pick<FileToSave, 'format' | 'bytes' | 'remake'>,
): Promise<Exported | undefined> {
  const made = await (remake?.(place.format) ??
    app.converter.jobs.exportFile(place.format, place.name, bytes, {}));
  const losses =
    place.format === 'rs'
      ? made.warnings
      : FORMATS[place.format].isImage && !FORMATS[format].isImage
        ? ['An image holds only the pixels, and a brick cannot show it. For a brick, end the name in “.ric”.']
        : [];
  return (await agreesToLose(app, place, losses)) ? made : undefined;
}

export async function agreesToLose(
  { dialogs }: Stores,
  { name, format }: Pick<SavePlace, 'name' | 'format'>,
  losses: readonly string[],
): Promise<boolean> {
  if (losses.length === 0) return true;
  const title = `Save “${name}” as ${FORMATS[format].title}?`;
  const text = [...new Set(losses)].slice(0, MOST_WARNINGS);
  return (await dialogs.ask({ title, text, answers: { save: 'Save Anyway' }, isGrave: true })) === 'save';
}

/** Says how it went, and returns whether the file was written. */
export async function writeTo(
  app: Stores,
  place: SavePlace,
  { bytes, warnings }: Exported,
): Promise<boolean> {
  const result = await app.ipc.saveOver({ id: place.id, bytes });
  if (typeof result === 'object') app.notices.tell(result.problem, { about: place.id });
  else if (place.format === 'ric')
    tellSaved(app, place, [...warnings, ...warningsFor(bytes)], offerToRename(app, place));
  else tellSaved(app, place, warnings);
  return typeof result !== 'object';
}

/** The first warning stays until it is dismissed. Whatever went wrong with the file before is over. */
export function tellSaved(
  app: Stores,
  file: Saved,
  warnings: readonly string[] = [],
  renaming?: Notice['offer'],
): void {
  const warning = warnings[0] ?? (renaming && 'A brick cannot use this name.');
  const [about, done] = [file.id, `Saved “${file.name}”.`];
  const isOnShow = app.editing.draft?.item.id === about;
  const offer = renaming ?? (isOnShow ? undefined : offerToShow(app, file));
  app.notices.dismissAbout(about);
  if (warning) app.notices.tell(`${done} ${warning}`, { about, offer });
  else app.notices.confirm(done, { about, offer });
}

/** Asks for a folder, writes RIC files there without replacing any, and says how it went. Undefined if the user cancels. */
export async function saveInFolder(
  app: Stores,
  source: number | undefined,
  make: () => Made[] | Promise<Made[]>,
): Promise<{ folder: Saved; written: number } | undefined> {
  const folder = await app.ipc.chooseExportFolder(source);
  if (!folder) return undefined;
  const files = await make();
  const results = await app.ipc.writeExports(files.map((file) => ({ ...file, format: 'ric' })));
  const failures = results.filter((result) => result !== undefined);
  const written = files.length - failures.length;
  const done = `Saved ${plural(written, 'file')} in “${folder.name}”.`;
  const [warning] = [
    ...failures.map(({ problem }) => `${failures.length} failed. ${problem}`),
    ...files.flatMap(({ bytes }) => warningsFor(bytes)),
  ];
  const offer = offerToShow(app, folder);
  if (warning) app.notices.tell(`${done} ${warning}`, { offer });
  else app.notices.confirm(done, { offer });
  return { folder, written };
}
