import { useState, type ReactElement } from 'react';
import { SCREEN } from 'ric-core';
import { LARGEST_LITERAL, resized } from 'ric-core/edit/internal';
import { closeDialog } from '../state/dialogs';
import { NumberField, Select } from '../ui/controls';
import { Form, Modal } from '../ui/modal';
import { presentTarget, reshapeFrames } from './tools/selection';

const WAYS = { paper: 'Keep the picture, add or cut paper', scale: 'Stretch the picture' } as const;

export function ResizeDialog(): ReactElement {
  const [size, setSize] = useState<{ width: number; height: number }>(() => presentTarget().outline);
  const [way, setWay] = useState<keyof typeof WAYS>('paper');
  const { width, height } = size;
  const resize = (): void => {
    closeDialog();
    reshapeFrames((bitmap) => resized(bitmap, width, height, way === 'scale'));
  };
  return (
    <Modal title="Resize" onClose={closeDialog}>
      <Form onSubmit={resize}>
        <div className="form">
          {(['Width', 'Height'] as const).map((label) => {
            const side = label === 'Width' ? 'width' : 'height';
            return (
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
            );
          })}
          <label>
            <span>How</span>
            <Select label="How" value={way} options={WAYS} onChange={setWay} />
          </label>
        </div>
        <div className="dialog-buttons">
          <button type="button" onClick={() => setSize(SCREEN)}>
            Screen's size
          </button>
          <button type="button" className="trailing" onClick={closeDialog}>
            Cancel
          </button>
          <button className="primary">Resize</button>
        </div>
      </Form>
    </Modal>
  );
}
