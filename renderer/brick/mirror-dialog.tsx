import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Bitmap, Format } from 'ric-core';
import { FORMAT_TITLES } from '../model/export-choice';
import { useApp } from '../state/hooks';
import { Select } from '../ui/controls';
import { useSize } from '../ui/use-size';
import { FittedBitmap } from '../widgets/fitted-bitmap';
import { DialogButtons, Modal } from '../widgets/modal';
import { mirrorScreen, saveFrame } from './mirror';

/** The brick's screen, live and as large as the window, for a projector. */
export function MirrorDialog(): ReactElement {
  const app = useApp();
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const [bitmap, setBitmap] = useState<Bitmap>();
  useEffect(() => mirrorScreen(app, setBitmap), [app]);
  const [format, setFormat] = useState<Format>('png');
  const saving = (
    <>
      <Select label="Format" value={format} options={FORMAT_TITLES} onChange={setFormat} />
      <button disabled={!bitmap} onClick={() => void saveFrame(app, bitmap!, format)}>
        Save Frame…
      </button>
    </>
  );
  return (
    <Modal title="The brick's screen" size="full">
      <div ref={ref} className="mirror centred" role="img" aria-label="The brick's screen">
        {bitmap && width > 0 && (
          <FittedBitmap bitmap={bitmap} width={width - 8} height={height - 8} largest={Infinity} />
        )}
      </div>
      <DialogButtons before={saving} cancelLabel="Close" focusesCancel />
    </Modal>
  );
}
