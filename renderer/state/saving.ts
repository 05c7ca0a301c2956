import type { Problem, Saved } from '../ipc';
import { confirmBriefly, notify, offerToShow } from './notices';

const MOST_WARNINGS = 3;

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
