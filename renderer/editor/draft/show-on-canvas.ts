import {
  parseRic,
  rectOf,
  reframe,
  render,
  SCREEN,
  unlessRefused,
  writeRic,
  type Bitmap,
  type RicFile,
} from 'ric-core';
import { frameCountOf, type Content, type Draft } from '../../model/draft';
import type { Editor } from '../context';
import { fileOf } from './content';
import { settledStep } from './machine';
import { targetOf } from './paint-target';

/** Beyond this, records are too slow to draw between two frames, and a stroke shows when it ends. */
export const SKETCH_WORK = 5_000_000;

/** The canvas follows at once, and the rest of the window once the pen is up. */
export function showDraft(editor: Editor, draft: Draft, before: Draft | undefined): void {
  const { display, gallery } = editor;
  const { selected } = gallery.state;
  if (before && draft.item !== before.item && selected?.id === draft.item.id) display.showAs(selected);
  const [now, was] = [draft.history.present, before?.history.present];
  // An animation that has become records stays at its frame, which parameter 0 now picks.
  if (was && display.picture && frameCountOf(before) > 1 && now.content.document.kind === 'records')
    editor.controls.setParameter(display.picture, 0, was.current);
  if (now.current !== was?.current) display.refresh();
  if (now.content !== was?.content || now.current !== was.current) showPaper(editor);
  const { content } = settledStep(draft);
  const last = before && settledStep(before).content;
  if (content.document !== last?.document || (content.file && content.file !== last.file))
    void showFile(editor, content);
  // A stroke that changed nothing in the end must not leave its sketch behind.
  else if (before?.isPenDown && !draft.isPenDown) showPaper(editor);
}

/** A frame or a letter goes on the canvas as it is. Records are left to the viewer, but for the stroke under way. */
export function showPaper(editor: Editor): void {
  const { display, editing, playback } = editor;
  if (!editing.draft) return;
  const { content, current } = editing.draft.history.present;
  const { document } = content;
  if (document.kind === 'records')
    return display.showPaper(
      editing.draft.isPenDown ? unlessRefused(() => sketchOf(editor, document.file)) : undefined,
    );
  const { frame = Infinity, isOnCanvas } = playback.state;
  const isPlayed = document.kind === 'animation' && isOnCanvas && frame < document.frames.length;
  display.showPaper(targetOf({ content, current: isPlayed ? frame : current }).paper);
}

async function showFile({ display, gallery }: Editor, content: Content): Promise<void> {
  const { document } = content;
  const paper = document.kind === 'animation' ? rectOf(document.frames[0]!.bitmap) : SCREEN;
  const bytes = writeRic(fileOf(content));
  const file = parseRic(bytes);
  const scenes = display.open(bytes, file);
  const facts = await scenes.facts();
  const item = gallery.state.selected;
  if (item) display.draw({ item, bytes, file, facts }, scenes, paper);
}

function sketchOf({ display, runner }: Editor, file: RicFile): Bitmap {
  const { view = 'picture', call } = runner.present.aim ?? {};
  return reframe(render(file, view, { ...call, workLimit: SKETCH_WORK }), display.picture!.scene.bitmap);
}
