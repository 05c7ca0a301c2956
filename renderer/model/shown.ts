// What the window can show of a file.
import type { RicFile } from 'ric-core';
import type { Mistake } from './compiled';
import type { FileFacts } from './file-facts';
import type { Item } from './gallery-item';
import type { Scene } from './scene';

/** A file whose bytes could be read. */
export interface Opened {
  readonly item: Item;
  readonly bytes: Uint8Array;
  readonly file: RicFile;
  readonly facts: FileFacts;
}

export interface Picture extends Opened {
  readonly scene: Scene;
  /** Set while this is the last good picture of a script that now has a mistake. */
  readonly outdatedBy?: Failure;
}

/** A file of which nothing can be drawn. */
export interface Failure {
  readonly item: Item;
  readonly title: string;
  readonly problem: string;
  readonly bytes?: Uint8Array;
  /** Whether it is an image under a wrong name. */
  readonly isImage?: boolean;
  readonly mistake?: Mistake;
}

export type Shown = Picture | Failure;

export function pictureOf(shown: Shown | undefined): Picture | undefined {
  return shown && 'scene' in shown ? shown : undefined;
}
