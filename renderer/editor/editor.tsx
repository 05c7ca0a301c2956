// The editor's front door. Loading this file hands its parts to the other features.
import './editor.css';
import { lazy, Suspense } from 'react';
import { flipAcross, flipUpright, inverted, turnRight } from 'ric-core/edit/internal';
import { TOOLS, useEditing, type Tool } from '../state/editing';
import { followDraft } from './draft';
import { Overlay } from './overlay';
import { clearSelection, crop, transform } from './pixels';
import { RecordFields } from './record-fields';
import { RecordTools, removeRecord, selectedRecord } from './record-tools';
import { ResizeDialog } from './resize-dialog';
import { stepSize } from './settings';
import { followDisk, leave, newPicture, saveAs, startEditing, stopEditing } from './storage';
import { followText } from './text';
import { ToolBox, ToolOptions } from './tool-bars';

export { redo, undo } from './draft';
export { selectEverything } from './pixels';
export { restore, save } from './storage';

const CodeEditor = lazy(() => import('./source-editor'));

function chooseTool(tool: Tool): void {
  // Text that has just been typed stays selected, so that it can be moved.
  useEditing.setState({ tool, ...(tool !== 'select' && { selection: undefined }) });
}

function erase(): void {
  const index = selectedRecord();
  if (useEditing.getState().selection) clearSelection();
  else if (index !== undefined) removeRecord(index);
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
