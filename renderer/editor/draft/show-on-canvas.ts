// Shows the draft in the rest of the window, and has its source compiled.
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
import { shownPicture, showEdited, showPaper } from '../../state/display';
import { currentDraft, useEditing, type Draft } from '../../state/editing';
import { useTools } from '../tools/settings';
import { coalesce } from '../../model/coalesce';
import { asRic } from '../../workers/converter';
import { contentOf, fileOf } from './content';
import { dispatch } from './runner';
import { settledStep } from './machine';
import { targetOf } from './target';

/** Beyond this, records are too slow to draw between two frames, and a stroke shows when it ends. */
export const SKETCH_WORK = 5_000_000;

export function followDraft(): void {
  useEditing.subscribe(({ draft }, { draft: before }) => {
    if (!draft) return;
    const [now, was] = [draft.history.present, before?.history.present];
    if (now.content.fault === 'uncompiled') compile();
    if (now.content !== was?.content || now.page !== was.page) showPage(draft);
    const { content } = settledStep(draft);
    const last = before && settledStep(before).content;
    if (content.document !== last?.document || (content.file && content.file !== last.file)) {
      const { document } = content;
      const paper = document.kind === 'animation' ? rectOf(document.frames[0]!.bitmap) : SCREEN;
      void showEdited(writeRic(fileOf(content)), paper);
    }
  });
  useTools.subscribe(({ playing }, before) => {
    const draft = currentDraft();
    if (draft && playing !== before.playing) showPage(draft);
  });
}

/** A frame or a letter goes on the canvas as it is. Records are left to the viewer, but for the stroke under way. */
function showPage({ history, isPenDown }: Draft): void {
  const { content, page } = history.present;
  const { document } = content;
  if (document.kind === 'records')
    return showPaper(isPenDown ? unlessRefused(() => sketchOf(document.file)) : undefined);
  const { playing } = useTools.getState();
  const isPlayed =
    document.kind === 'animation' && playing?.isOnCanvas && playing.frame < document.frames.length;
  showPaper(targetOf({ content, page: isPlayed ? playing.frame : page }).paper);
}

function sketchOf(file: RicFile): Bitmap {
  const { view = 'picture', call, bitmap } = shownPicture()!.scene;
  return reframe(render(file, view, { ...call, workLimit: SKETCH_WORK }), bitmap);
}

/** Typed text is a step at once; what it compiles to is filled in when the worker has it. */
const compile = coalesce(async () => {
  const draft = currentDraft();
  const typed = draft?.history.present.content;
  if (!draft || typed?.fault !== 'uncompiled') return;
  const bytes = new TextEncoder().encode(typed.text);
  const result = await asRic({ ...draft.item, kind: 'script' }, { bytes });
  const content =
    'problem' in result ? { ...typed, fault: result } : contentOf(parseRic(result.bytes), typed.text);
  dispatch({ type: 'compiled', typed, content });
});
