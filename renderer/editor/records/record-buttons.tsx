import { ArrowDown, ArrowUp, CopyPlus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { OpType } from 'ric-core';
import { useControls } from '../../state/hooks';
import { IconButton, Select } from '../../ui/controls';
import { useEditor, useSettledFile } from '../context';
import { newRecord, removeRecord, repeatRecord, shiftRecord } from './actions';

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

export function RecordButtons(): ReactElement {
  const editor = useEditor();
  const count = useSettledFile()?.ops.length ?? 0;
  const index = useControls((controls) => controls.selectedRecord) ?? Infinity;
  const disabled = index >= count;
  return (
    <div className="row record-tools">
      <Select
        label="Add a record"
        value="none"
        options={TYPES}
        onChange={(type) => type !== 'none' && newRecord(editor, type)}
      />
      <IconButton
        icon={CopyPlus}
        label="Duplicate the record"
        disabled={disabled}
        onClick={() => repeatRecord(editor, index)}
      />
      <IconButton
        icon={ArrowUp}
        label="Move the record up"
        disabled={disabled || index === 0}
        onClick={() => shiftRecord(editor, index, -1)}
      />
      <IconButton
        icon={ArrowDown}
        label="Move the record down"
        disabled={index >= count - 1}
        onClick={() => shiftRecord(editor, index, 1)}
      />
      <IconButton
        icon={Trash2}
        label="Delete the record"
        disabled={disabled}
        onClick={() => removeRecord(editor, index)}
      />
    </div>
  );
}
