// The editor's front door. Loading this file hands its parts to the other features.
import './editor.css';
import { lazy, Suspense } from 'react';
import { flipAcross, flipUpright, handlesOf, inverted, turnRight } from 'ric-core/edit/internal';
import { TOOLS, useEditing, type Tool } from '../state/editing';
import { prefer, usePreferences } from '../state/preferences';
import { followDraft, present } from './draft';
import { newPicture, startEditing } from './opening';
import { Overlay } from './overlay';
import { clearSelection, crop, transform } from './pixels';
import { RecordFields } from './record-fields';
import { RecordTools, removeRecord, selectedRecord } from './record-tools';
import { ResizeDialog } from './resize-dialog';
import { followDisk } from './safekeeping';
import { leave, saveAs, stopEditing } from './saving';
import { stepSize } from './settings';
import { followText } from './text';
import { ToolBox, ToolOptions } from './tool-bars';

export { redo, undo } from './draft';
export { selectEverything } from './pixels';
export { restore } from './opening';
export { save } from './saving';

const ROOMY_WIDTH = 1000;

const CodeEditor = lazy(() => import('./source-editor'));

function chooseTool(tool: Tool): void {
  // Text that has just been typed stays selected, so that it can be moved.
  useEditing.setState({ tool, ...(tool !== 'select' && { selection: undefined }) });
}

function erase(): void {
  const index = selectedRecord();
  if (useEditing.getState().selection) clearSelection();
  // A sprite or varmap cannot be seen on the canvas, so it is deleted only from the list.
  else if (
    index !== undefined &&
    (document.activeElement?.role === 'listbox' || handlesOf(present().file, index).length > 0)
  )
    removeRecord(index);
}

/** In a narrow window the gallery steps aside while the tools are out. */
function makeRoom(): void {
  let isAside = false;
  useEditing.subscribe(({ draft }, before) => {
    if (!draft === !before.draft) return;
    if (isAside) prefer({ galleryOpen: true });
    isAside = draft !== undefined && innerWidth < ROOMY_WIDTH && usePreferences.getState().galleryOpen;
    if (isAside) prefer({ galleryOpen: false });
  });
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
  'flip-across': () => transform(flipAcross),
  'flip-upright': () => transform(flipUpright),
  rotate: () => transform(turnRight),
  invert: () => transform(inverted),
  crop,
  ...(Object.fromEntries(TOOLS.map((tool) => [`tool-${tool}`, () => chooseTool(tool)])) as ToolActions),
} satisfies Record<string, () => unknown>;

followDraft();
followDisk();
followText();
makeRoom();
useEditing.setState({
  parts: {
    ToolBox,
    ToolOptions,
    Overlay,
    RecordTools,
    RecordFields,
    ResizeDialog,
    SourceEditor: () => (
      <Suspense>
        <CodeEditor />
      </Suspense>
    ),
    leave,
  },
});
