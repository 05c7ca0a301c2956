import type { App } from '../state/commands';
import { canPlay, togglePlaying } from '../state/playback';
import type { Sample } from './samples';

/** Opens all the samples, with this one selected. */
export async function openSample(
  app: App,
  samples: readonly Sample[],
  { name, plays }: Sample,
): Promise<void> {
  app.gallery.selectWhenFound((entry) => entry.name === name);
  await app.ipc.openBytes({ title: 'Samples', files: samples });
  if (!plays) return;
  await app.display.until(({ shown }) => shown?.item.name === name);
  if (canPlay(app) && app.controls.state.playing === undefined) togglePlaying(app);
}
