// The editor's front door: what the shell may ask of it.
import './editor.css';
import './bottom-strip.css';
import { lazy, Suspense, type ReactElement } from 'react';
import { writeRic } from 'ric-core';
import { flipAcross, flipUpright, handlesOf, inverted, turnRight } from 'ric-core/edit/internal';
import { editedDocument, useEditing } from '../state/editing';
import { confirmBriefly } from '../state/notices';
import { TOOLS, useTools, type Tool } from './tools/settings';
import { dispatch, moveTo, present, presentFile } from './draft/runner';
import { EditBar } from './edit-bar';
import { FRAME_ACTIONS, isAnimated } from './frames/actions';
import { removeCurrentLetter } from './letters/actions';
import { newPicture, startEditing } from './draft/opening';
import { Overlay } from './overlay';
import { BottomStrip } from './bottom-strip';
import { clearMarquee, crop, transform } from './tools/selection';
import { RecordFields } from './records/record-fields';
import { RecordButtons, removeRecord, selectedRecord } from './records/record-buttons';
import { ResizeDialog } from './resize-dialog';
import { followRoom } from './narrow-panes';
import { followDisk } from './draft/safekeeping';
import { leave, saveAs, stopEditing } from './draft/saving';
import { followDraft } from './draft/show-on-canvas';
import { restyleText } from './tools/typing';
import { ToolBox } from './tools/tool-box';
import { chooseTool, stepSize, toggle } from './tool-settings';

export { togglePlaying } from './frames/actions';
export { editNew, restore } from './draft/opening';
export { selectEverything } from './tools/selection';
export { save } from './draft/saving';

export const undo = (): void => dispatch({ type: 'undo' });
export const redo = (): void => dispatch({ type: 'redo' });
export const deselect = (): void => moveTo({});

const CodeEditor = lazy(() => import('./source/source-editor'));

function SourceEditor(): ReactElement {
  return (
    <Suspense>
      <CodeEditor />
    </Suspense>
  );
}

/** Delete takes the selected pixels, or else whatever is selected in the list that has the focus. */
function erase(): void {
  const focused = document.activeElement;
  const index = selectedRecord();
  if (present().marquee) clearMarquee();
  else if (focused?.matches('.bottom-strip [role=listbox]')) {
    const before = present().content;
    const what = isAnimated() ? `Frame ${present().page + 1}` : 'The letter';
    if (isAnimated()) FRAME_ACTIONS['delete-frame']();
    else if (editedDocument()?.kind === 'font') removeCurrentLetter();
    // The key may have been meant for pixels.
    if (present().content !== before) confirmBriefly(`${what} was deleted. Undo brings it back.`);
  }
  // A sprite or varmap cannot be seen on the canvas, so it is deleted only from the list.
  else if (index !== undefined && (focused?.role === 'listbox' || handlesOf(presentFile(), index).length > 0))
    removeRecord(index);
}

type ToolActions = Record<`tool-${Tool}`, () => void>;

export const ACTIONS = {
  'new-picture': newPicture,
  edit: startEditing,
  'stop-editing': stopEditing,
  'save-as': () => saveAs(),
  erase,
  thinner: () => stepSize(-1),
  thicker: () => stepSize(1),
  'swap-colours': () => restyleText({ isBlack: !useTools.getState().isBlack }),
  'mirror-across': () => toggle('mirrorsAcross'),
  'mirror-upright': () => toggle('mirrorsUpright'),
  'flip-across': () => transform(flipAcross),
  'flip-upright': () => transform(flipUpright),
  rotate: () => transform(turnRight),
  invert: () => transform(inverted),
  crop,
  ...FRAME_ACTIONS,
  ...(Object.fromEntries(TOOLS.map((tool) => [`tool-${tool}`, () => chooseTool(tool)])) as ToolActions),
} satisfies Record<string, () => unknown>;

/** Hands the editor's parts to the other features. The shell calls it once, before anything else here. */
export function attach(): void {
  followDraft();
  followDisk();
  followRoom();
  const editedBytes = (): Uint8Array => writeRic(presentFile());
  useEditing.setState({
    parts: {
      EditBar,
      ToolBox,
      Overlay,
      BottomStrip,
      RecordButtons,
      RecordFields,
      ResizeDialog,
      SourceEditor,
      editedBytes,
      leave,
    },
  });
}
