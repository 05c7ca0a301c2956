import { FORMATS } from 'ric-core';
import type { Entry } from '../ipc';
import type { App } from '../state/commands';
import { tellSaved } from '../state/saving';

/** About ten pages of small pictures. */
export const MOST_PRINTED = 500;
const APPEARANCE = { view: 'picture', firmware: 'enhanced', colours: 'plain' } as const;

/** As SVG, which stays sharp on any printer. A file that cannot be drawn has no `svg`. */
export type Figure = Entry & { readonly svg?: Uint8Array };

export async function drawFigures(app: App, files: readonly Entry[], signal: AbortSignal): Promise<Figure[]> {
  const choice = { format: 'svg', scale: FORMATS.svg.usualScale } as const;
  const figures: Figure[] = [];
  for (const [index, contents] of (await app.loader.readWithEdits(files.slice(0, MOST_PRINTED))).entries()) {
    if (signal.aborted) break;
    const file = files[index]!;
    const made = await app.converter.exportEntry(file, contents, choice, APPEARANCE).catch(() => undefined);
    figures.push({ ...file, svg: made?.bytes });
  }
  return figures;
}

export async function print({ ipc, dialogs, notices }: App): Promise<void> {
  const failure = await ipc.print();
  dialogs.close();
  if (failure) notices.tell(failure.problem);
}

export async function savePdf(app: App, stem: string, source: number | undefined): Promise<void> {
  const result = await app.ipc.savePdf({ stem, source });
  if (!result) return;
  app.dialogs.close();
  if ('problem' in result) app.notices.tell(result.problem);
  else tellSaved(app, result);
}
