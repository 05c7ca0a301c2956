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
  const isNone = index >= count;
  const buttons = [
    [CopyPlus, 'Duplicate the record', isNone, () => repeatRecord(editor, index)],
    [ArrowUp, 'Move the record up', isNone || index === 0, () => shiftRecord(editor, index, -1)],
    [ArrowDown, 'Move the record down', index >= count - 1, () => shiftRecord(editor, index, 1)],
    [Trash2, 'Delete the record', isNone, () => removeRecord(editor, index)],
  ] as const;
  return (
    <div className="row record-tools">
      <Select
        label="Add a record"
        value="none"
        options={TYPES}
        onChange={(type) => type !== 'none' && newRecord(editor, type)}
      />
      {buttons.map(([icon, label, disabled, onClick]) => (
        <IconButton key={label} {...{ icon, label, disabled, onClick }} />
      ))}
    </div>
  );
}
