import { parseRic } from 'ric-core';
import { SceneDrawer } from '../model/scene-drawer';
import { serve } from './threads';

export type SceneJobs = Pick<SceneDrawer, keyof SceneDrawer> & { open(bytes: Uint8Array): void };

export function makeJobs(): SceneJobs {
  let drawer: SceneDrawer;
  return {
    open: (bytes) => void (drawer = new SceneDrawer(parseRic(bytes))),
    facts: () => drawer.facts(),
    scene: (request) => drawer.scene(request),
    pick: (...args) => drawer.pick(...args),
  };
}

serve(makeJobs);
