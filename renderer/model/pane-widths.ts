import { clamp } from 'ric-core/internal';
import type { Preferences } from '../ipc';

// The panes have no state but the preferences, so no sequence of drags and resizes can leave one stranded.

export type Side = 'gallery' | 'inspector';
export type PaneChoices = Pick<Preferences, `${Side}Open` | `${Side}Width`>;

/** In CSS pixels. Together with the dividers they fit the smallest window. */
export const LEAST = { gallery: 150, inspector: 250, canvas: 290 } as const;
const DIVIDERS = 2;

/** The widths as shown: 0 for a closed pane. In a narrow window both give way alike, and are not changed for good. */
export function paneWidths(total: number, choices: PaneChoices): Record<Side, number> {
  const least = (side: Side): number => (choices[`${side}Open`] ? LEAST[side] : 0);
  const extra = (side: Side): number => least(side) && Math.max(choices[`${side}Width`] - LEAST[side], 0);
  const room = total - DIVIDERS - LEAST.canvas - least('gallery') - least('inspector');
  const share = clamp(room / (extra('gallery') + extra('inspector') || 1), 0, 1);
  const width = (side: Side): number => least(side) + Math.floor(extra(side) * share);
  return { gallery: width('gallery'), inspector: width('inspector') };
}

/** At its narrowest, the smallest window still has room for the gallery and the canvas. */
export function guideWidth(total: number): number {
  return Math.round(clamp(total * 0.28, 270, 420));
}

export function widestFor(side: Side, total: number, choices: PaneChoices): number {
  const other = paneWidths(total, choices)[side === 'gallery' ? 'inspector' : 'gallery'];
  return Math.max(total - DIVIDERS - LEAST.canvas - other, LEAST[side]);
}

/** A divider stops where the canvas is narrowest. Dragged shut, its pane keeps the width that it had `before`. */
export function afterDrag(side: Side, width: number, total: number, before: PaneChoices): PaneChoices {
  const { galleryOpen, inspectorOpen, galleryWidth, inspectorWidth } = before;
  const choices = { galleryOpen, inspectorOpen, galleryWidth, inspectorWidth };
  if (width < LEAST[side] / 2) return { ...choices, [`${side}Open`]: false };
  const shown = paneWidths(total, before);
  return {
    ...choices,
    galleryWidth: shown.gallery || galleryWidth,
    inspectorWidth: shown.inspector || inspectorWidth,
    [`${side}Width`]: Math.round(clamp(width, LEAST[side], widestFor(side, total, before))),
  };
}

/** The screen with the tool box beside it: at 8×, and at the least zoom that shows a grid. */
const EDITING_CANVAS = { roomy: 880, gridded: 680 } as const;

/** The panes narrow for the canvas. Where that is not enough they close, unless the editing needs the inspector. */
export function panesForEditing(total: number, choices: PaneChoices, needsInspector: boolean): PaneChoices {
  const open = { gallery: choices.galleryOpen, inspector: choices.inspectorOpen };
  const taken = (): number =>
    DIVIDERS + (open.gallery ? LEAST.gallery : 0) + (open.inspector ? LEAST.inspector : 0);
  for (const side of needsInspector ? (['gallery'] as const) : (['inspector', 'gallery'] as const))
    if (total - taken() < EDITING_CANVAS.gridded) open[side] = false;
  const kept = { ...choices, galleryOpen: open.gallery, inspectorOpen: open.inspector };
  const widths = needsInspector
    ? paneWidths(total, kept)
    : paneWidths(total - EDITING_CANVAS.roomy + LEAST.canvas, kept);
  return {
    galleryOpen: open.gallery,
    inspectorOpen: open.inspector,
    galleryWidth: widths.gallery || choices.galleryWidth,
    inspectorWidth: widths.inspector || choices.inspectorWidth,
  };
}
