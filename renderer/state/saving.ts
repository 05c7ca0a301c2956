import { brickWarnings, parseRic } from 'ric-core';
import { ipc, type FileToSave, type Problem, type Saved } from '../ipc';
import { confirmBriefly, notify, offerToShow } from './notices';

const MOST_WARNINGS = 3;

/** What may keep a RIC file, under this name, from working on a brick. */
export function warningsFor(bytes: Uint8Array, name?: string): string[] {
  return brickWarnings(parseRic(bytes), name).map(({ message }) => message);
}

/** Asks where to save, and says how it went. Returns the file if it was written. */
export async function saveFile(
  file: FileToSave,
  warnings: readonly string[] = [],
): Promise<Saved | undefined> {
  const result = await ipc.saveFile(file);
  const more =
    result && 'name' in result && file.format === 'ric' ? warningsFor(file.bytes, result.name) : [];
  return reportSave(result, [...warnings, ...more]) ? result : undefined;
}

/** Says how a save went. Returns whether the file was written; it was not if the user cancelled. */
export function reportSave(
  result: Saved | Problem | undefined,
  warnings: readonly string[] = [],
): result is Saved {
  if (!result) return false;
  if ('problem' in result) notify(result.problem);
  else {
    const message = [`Saved “${result.name}”.`, ...warnings.slice(0, MOST_WARNINGS)].join(' ');
    (warnings.length > 0 ? notify : confirmBriefly)(message, offerToShow(result));
  }
  return 'name' in result;
}
