import { useState, type ReactElement } from 'react';
import { SCREEN } from 'ric-core';
import { LARGEST_LITERAL, resized } from 'ric-core/edit/internal';
import { NumberField, Select } from '../ui/controls';
import { Form, Modal } from '../ui/modal';
import { useEditor } from './context';
import { presentTarget } from './draft/target';
import { reshapeFrames } from './tools/selection';

const WAYS = { paper: 'Keep the picture, add or cut paper', scale: 'Stretch the picture' } as const;
const SIDES = [
  ['width', 'Width'],
  ['height', 'Height'],
] as const;

export function ResizeDialog(): ReactElement {
  const editor = useEditor();
  const [size, setSize] = useState<{ width: number; height: number }>(() => presentTarget(editor).outline);
  const [way, setWay] = useState<keyof typeof WAYS>('paper');
  const { width, height } = size;
  const resize = (): void => {
    editor.dialogs.close();
    reshapeFrames(editor, (bitmap) => resized(bitmap, width, height, way === 'scale'));
  };
  return (
    <Modal title="Resize" onClose={editor.dialogs.close}>
      <Form onSubmit={resize}>
        <div className="form">
          {SIDES.map(([side, label]) => (
            <label key={side}>
              <span>{label}</span>
              <NumberField
                label={label}
                value={size[side]}
                min={1}
                max={LARGEST_LITERAL}
                onChange={(value) => setSize({ ...size, [side]: value })}
              />
            </label>
          ))}
          <label>
            <span>How</span>
            <Select label="How" value={way} options={WAYS} onChange={setWay} />
          </label>
        </div>
        <div className="dialog-buttons">
          <button type="button" onClick={() => setSize(SCREEN)}>
            Screen's size
          </button>
          <button type="button" className="trailing" onClick={editor.dialogs.close}>
            Cancel
          </button>
          <button className="primary">Resize</button>
        </div>
      </Form>
    </Modal>
  );
}
