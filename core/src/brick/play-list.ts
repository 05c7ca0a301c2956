import { natureOf } from '../analyse/analyse.js';
import { describeKind } from '../analyse/summary.js';
import { findFrames } from '../document/frame-times.js';
import { hasInk } from '../draw/bitmap-tools.js';
import type { Firmware } from '../draw/firmware.js';
import { renderScreen } from '../draw/render.js';
import { RicError, withinLimits } from '../errors.js';
import { readTimesNote } from '../format/metadata-varmaps.js';
import type { RicFile } from '../format/ops.js';
import type { PlayEntry } from './player.js';

/** How long a slide show holds a still, unless told otherwise. */
export const USUAL_STILL_MS = 2000;

/**
 * One entry for each still, and for each run of frames of one time. `name` is the picture's on the brick. `ms` is for
 * stills, and for animations that hold no times.
 */
export function playListOf(
  pictures: readonly { readonly name: string; readonly file: RicFile }[],
  ms?: number,
): PlayEntry[] {
  return pictures.flatMap(({ name, file }) => {
    const entries: PlayEntry[] = [];
    const { first, times } = findFrames(file) ?? { first: 0, times: [USUAL_STILL_MS] };
    const hasOwnTimes = times.length > 1 && readTimesNote(file.ops, times.length) !== undefined;
    for (const [frame, stated] of times.entries()) {
      const time = hasOwnTimes ? stated : (ms ?? stated);
      const last = entries.at(-1);
      if (last?.ms === time) entries[entries.length - 1] = { ...last, count: last.count + 1 };
      else entries.push({ name, first: first + frame, count: 1, ms: time });
    }
    return entries;
  });
}

/** Why a player cannot show this file, if it cannot. */
export function whyNotPlayable(file: RicFile): string | undefined {
  const nature = natureOf(file);
  if (nature.kind === 'font')
    return `A font cannot be played. ${describeKind(nature)} Make a picture with your text instead.`;
  if (nature.kind === 'damaged') return 'Part of this file cannot be read, so it cannot be played.';
  if (nature.kind !== 'picture' && nature.kind !== 'parameterised') return describeKind(nature);
  const screen = withinLimits(() => renderScreen(file));
  return screen instanceof RicError ? screen.message : undefined;
}

/** Where a playable file will look different from what its owner may expect. */
export function playWarnings(file: RicFile, firmware?: Firmware): string[] {
  if (findFrames(file)) return [];
  const screen = withinLimits(() => renderScreen(file, { firmware }));
  return [
    ...(natureOf(file).kind === 'parameterised'
      ? ['It is shown as a still, with every parameter at 0.']
      : []),
    ...(screen instanceof RicError || hasInk(screen) ? [] : ['It leaves the screen blank.']),
  ];
}
