// What the buttons above the list of records do.
import type { OpType, RicFile } from 'ric-core';
import { addRecord, deleteRecord, duplicateRecord, moveRecord } from 'ric-core/edit/internal';
import type { Editor } from '../context';

/** The record that the list has selected, unless that is the damaged tail. */
export function selectedRecord({ controls, runner }: Editor): number | undefined {
  const { showsRecords, selectedRecord: index = Infinity } = controls.state;
  return showsRecords && index < runner.file.ops.length ? index : undefined;
}

function editAndSelect(
  { runner, controls }: Editor,
  change: (file: RicFile) => RicFile,
  index: number,
): void {
  if (!runner.editRecords(change)) return;
  const count = runner.file.ops.length;
  controls.selectRecord(count > 0 ? Math.min(index, count - 1) : undefined);
}

export function removeRecord(editor: Editor, index: number): void {
  editAndSelect(editor, (file) => deleteRecord(file, index), index);
}

export function repeatRecord(editor: Editor, index: number): void {
  editAndSelect(editor, (file) => duplicateRecord(file, index), index + 1);
}

export function shiftRecord(editor: Editor, index: number, step: 1 | -1): void {
  editAndSelect(editor, (file) => moveRecord(file, index, index + step), index + step);
}

export function newRecord({ runner, controls, settings }: Editor, type: OpType): void {
  let index = 0;
  const isAdded = runner.editRecords((file) => {
    const added = addRecord(file, type);
    index = added.index;
    return added.file;
  });
  if (!isAdded) return;
  controls.selectRecord(index);
  if (type !== 'sprite') settings.put({ tool: 'record-handles' });
}
