import { useState, type ReactElement } from 'react';
import { SCREEN, type Rect } from 'ric-core';
import { LARGEST_LITERAL } from 'ric-core/edit/internal';
import { NumberRow, SelectRow } from '../ui/controls';
import { DialogButtons, Modal } from '../widgets/modal';
import { useEditor } from './context';
import { presentTarget } from './draft/paint-target';
import { resize } from './frames/actions';

const WAYS = { paper: 'Keep the picture, add or cut paper', scale: 'Stretch the picture' } as const;

const SIDE = { min: 1, max: LARGEST_LITERAL };

export function ResizeDialog(): ReactElement {
  const editor = useEditor();
  const [{ width, height }, setSize] = useState<Pick<Rect, 'width' | 'height'>>(
    () => presentTarget(editor).outline,
  );
  const [way, setWay] = useState<keyof typeof WAYS>('paper');
  const setWidth = (chosen: number): void => setSize({ width: chosen, height });
  const setHeight = (chosen: number): void => setSize({ width, height: chosen });
  const submit = (): void => {
    editor.dialogs.close();
    resize(editor, { width, height }, way === 'scale');
  };
  const screenSize = (
    <button type="button" onClick={() => setSize(SCREEN)}>
      Screen's size
    </button>
  );
  return (
    <Modal title="Resize" onSubmit={submit}>
      <div className="form">
        <NumberRow label="Width" value={width} {...SIDE} onChange={setWidth} />
        <NumberRow label="Height" value={height} {...SIDE} onChange={setHeight} />
        <SelectRow label="How" value={way} options={WAYS} onChange={setWay} />
      </div>
      <DialogButtons before={screenSize} isApart>
        <button className="primary">Resize</button>
      </DialogButtons>
    </Modal>
  );
}
