import { ArrowDown, ArrowUp, CopyPlus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { OpType, RicFile } from 'ric-core';
import { addRecord, deleteRecord, duplicateRecord, moveRecord } from 'ric-core/edit/internal';
import { useControls } from '../../state/controls';
import { useTools } from '../tools/settings';
import { IconButton, Select } from '../../ui/controls';
import { editRecords, presentFile, useSettledFile } from '../draft/runner';

const TYPES: Record<OpType | 'none', string> = {
  none: 'Add…',
  line: 'Line',
  rectangle: 'Rectangle',
  pixel: 'Pixel',
  numbox: 'Number',
  circle: 'Circle',
  ellipse: 'Ellipse',
  polygon: 'Polygon',
  sprite: 'Sprite',
  copybits: 'Copybits',
  varmap: 'Varmap',
  description: 'Description',
};

/** The record that the list has selected, unless that is the damaged tail. */
export function selectedRecord(): number | undefined {
  const { showsRecords, selectedRecord: index = Infinity } = useControls.getState();
  return showsRecords && index < presentFile().ops.length ? index : undefined;
}

function editAndSelect(change: (file: RicFile) => RicFile, index: number): void {
  if (!editRecords(change)) return;
  const count = presentFile().ops.length;
  useControls.setState({ selectedRecord: count > 0 ? Math.min(index, count - 1) : undefined });
}

export function removeRecord(index: number): void {
  editAndSelect((file) => deleteRecord(file, index), index);
}

function add(type: OpType): void {
  let index = 0;
  const isAdded = editRecords((file) => {
    const added = addRecord(file, type);
    index = added.index;
    return added.file;
  });
  if (!isAdded) return;
  useControls.setState({ selectedRecord: index });
  if (type !== 'sprite') useTools.setState({ tool: 'shapes' });
}

export function RecordButtons(): ReactElement {
  const count = useSettledFile()?.ops.length ?? 0;
  const index = useControls((controls) => controls.selectedRecord) ?? Infinity;
  const move = (step: number) => (): void =>
    editAndSelect((file) => moveRecord(file, index, index + step), index + step);
  const disabled = index >= count;
  return (
    <div className="row record-tools">
      <Select
        label="Add a record"
        value="none"
        options={TYPES}
        onChange={(type) => type !== 'none' && add(type)}
      />
      <IconButton
        icon={CopyPlus}
        label="Duplicate the record"
        disabled={disabled}
        onClick={() => editAndSelect((file) => duplicateRecord(file, index), index + 1)}
      />
      <IconButton
        icon={ArrowUp}
        label="Move the record up"
        disabled={disabled || index === 0}
        onClick={move(-1)}
      />
      <IconButton
        icon={ArrowDown}
        label="Move the record down"
        disabled={index >= count - 1}
        onClick={move(1)}
      />
      <IconButton
        icon={Trash2}
        label="Delete the record"
        disabled={disabled}
        onClick={() => removeRecord(index)}
      />
    </div>
  );
}
