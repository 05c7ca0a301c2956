import { parseRic, preview, renderScreen, unlessRefused, type Bitmap, type RicFile } from 'ric-core';
import { whyNotPlayable } from 'ric-core/brick/internal';
import { plainPictureOf } from 'ric-core/convert/internal';
import { areEqual } from 'ric-core/internal';
import type { Entry, Problem } from '../ipc';
import type { Picture } from '../model/shown';
import type { App } from '../state/commands';
import { readAsRic } from './gather-files';

/** A plain picture that stands in for the file has a `name` of its own. */
type Playable = { readonly bytes: Uint8Array; readonly name?: string };

/** The file itself if a player draws it as the canvas does, and otherwise a plain picture of what is shown. */
export async function whatToPlay(app: App, entry: Entry, isAlone: boolean): Promise<Playable | Problem> {
  const contents = await readAsRic(app, entry);
  if ('problem' in contents) return contents;
  const file = parseRic(contents.bytes);
  const problem = whyNotPlayable(file);
  const picture = app.display.picture?.item.id === entry.id ? app.display.picture : undefined;
  if (problem === undefined) {
    const screen = picture && screenWithInputs(file, picture);
    return (screen && plainPictureOf(entry.name, { bitmap: screen })) ?? contents;
  }
  const previewed = preview(file);
  // Sample letters are of no use in a slide show.
  if (!isAlone && previewed.choice === 'glyphs') return { problem };
  const shown = picture?.scene.view ? { bitmap: picture.scene.bitmap } : previewed;
  return plainPictureOf(entry.name, shown) ?? { problem };
}

/** Undefined if the parameters and the place that the user has set change nothing, or pick a frame of an animation. */
function screenWithInputs(file: RicFile, { facts, scene: { call } }: Picture): Bitmap | undefined {
  if (facts.frameTimes) return undefined;
  const screen = unlessRefused(() => renderScreen(file, call));
  const played = unlessRefused(() => renderScreen(file, { firmware: call.firmware }));
  return screen && played && !areEqual(screen.bits, played.bits) ? screen : undefined;
}
