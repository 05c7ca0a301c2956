import { lastPainter, unlessRefused, upTo, type Call, type RicFile, type View } from 'ric-core';
import { composeScene, type Scene, type SceneRequest } from './scene';
import { factsOf, type FileFacts } from './file-facts';

/** Draws the scenes of one open file. It runs on the page for a light file, and in a worker for a heavy one. */
export class SceneDrawer {
  #facts: FileFacts | undefined;

  constructor(private readonly file: RicFile) {}

  facts(): FileFacts {
    return (this.#facts ??= factsOf(this.file));
  }

  scene(request: SceneRequest): Scene {
    return composeScene(this.file, this.facts(), request);
  }

  /** The record that last painted a pixel, among the first `recordCount`. */
  pick(x: number, y: number, view: View, call: Call, recordCount?: number): number | undefined {
    return unlessRefused(() => lastPainter(upTo(this.file, recordCount ?? Infinity), x, y, view, call));
  }
}
