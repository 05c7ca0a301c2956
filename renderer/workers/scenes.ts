import { renderPicture, renderScreen, RicError, withinLimits, type RicFile } from 'ric-core';
import { SceneDrawer } from '../model/scene-drawer';
import type { SceneJobs } from './scenes.worker';
import { connect, type StartThread } from './threads';

/** A `SceneDrawer`, on the page or in a worker. `stop` abandons any work under way. */
export type Scenes = {
  [Name in keyof SceneDrawer]: (
    ...args: Parameters<SceneDrawer[Name]>
  ) => ReturnType<SceneDrawer[Name]> | Promise<ReturnType<SceneDrawer[Name]>>;
} & { readonly stop?: () => void };

// A scene takes about ten renders, and must fit in a frame.
const LIGHT_BYTES = 72 * 1024;
const LIGHT_WORK = 300_000;

/** Undefined for a file that is too heavy for the page's own thread. */
export function scenesOnPage(bytes: Uint8Array, file: RicFile): SceneDrawer | undefined {
  const trial = (): unknown => [
    renderPicture(file, { workLimit: LIGHT_WORK }),
    renderScreen(file, { workLimit: LIGHT_WORK, firmware: 'lego' }),
  ];
  const isLight = bytes.length <= LIGHT_BYTES && !(withinLimits(trial) instanceof RicError);
  return isLight ? new SceneDrawer(file) : undefined;
}

export function scenesInWorker(startThread: StartThread, bytes: Uint8Array): Scenes {
  const { jobs, stop } = connect<SceneJobs>(startThread, 'scenes');
  // The worker takes its messages in order, so the file is open before anything is asked of it.
  void jobs.open(bytes);
  return {
    facts: () => jobs.facts(),
    scene: (request) => jobs.scene(request),
    pick: (...args) => jobs.pick(...args),
    stop,
  };
}
