// All that the model knows of the editor: what a person sees in the window.
import { parseRic, readDocument, type RicDocument, type RicFile } from 'ric-core';
import { compileScript } from 'ric-core/script';
import { textIn } from '../window/editor';
import type { TestWindow } from '../window/window';

export type Sight = ReturnType<typeof look>;

export function look(w: TestWindow, last?: { key: string; file: RicFile; document: RicDocument }) {
  const bytes = w.editor.editedBytes();
  const key = textIn(bytes);
  const file = key === last?.key ? last.file : parseRic(bytes);
  const { current, marquee, content } = w.editor.runner.present;
  const { showsRecords, selectedRecord } = w.app.controls.state;
  return {
    /** The bytes as text, which is quick to compare. */
    key,
    file,
    document: key === last?.key ? last.document : readDocument(file),
    name: w.draft!.item.name,
    /** The Source tab's text, if it is the user's own. */
    source: content.text,
    /** The frame or letter that the strip marks. */
    current,
    marquee,
    selected: showsRecords ? selectedRecord : undefined,
    scene: w.app.display.picture!.scene,
    canvas: w.canvas!,
    isPenDown: w.editor.pen.isDown,
  };
}

/** Undefined if it has a mistake. */
export function compiled(source: string | Uint8Array) {
  try {
    return textIn(compileScript(source));
  } catch {
    return undefined;
  }
}

export const hasMistake = ({ source }: Sight) => source !== undefined && compiled(source) === undefined;

/** Whether a file on disk is a copy of what is seen. */
export function holds(name: string, bytes: Uint8Array | undefined, sight: Sight) {
  if (!bytes || !name.endsWith('.rs')) return !!bytes && textIn(bytes) === sight.key;
  if (sight.source !== undefined && textIn(bytes) !== sight.source) return false;
  return hasMistake(sight) || compiled(bytes) === sight.key;
}
