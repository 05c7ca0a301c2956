import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Bitmap, Format } from 'ric-core';
import { FORMAT_TITLES } from '../model/export-choice';
import { useApp, usePalette } from '../state/hooks';
import { Select } from '../ui/controls';
import { Modal } from '../ui/modal';
import { FittedBitmap } from '../ui/pixels';
import { useSize } from '../ui/use-size';
import { mirrorScreen, saveFrame } from './mirror';

/** The brick's screen, live and as large as the window, for a projector. */
export function MirrorDialog(): ReactElement {
  const app = useApp();
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const [bitmap, setBitmap] = useState<Bitmap>();
  useEffect(() => mirrorScreen(app, setBitmap), [app]);
  const palette = usePalette();
  const [format, setFormat] = useState<Format>('png');

  return (
    <Modal title="The brick's screen" size="full" onClose={app.dialogs.close}>
      <div ref={ref} className="mirror" role="img" aria-label="The brick's screen">
        {bitmap && width > 0 && (
          <FittedBitmap {...{ bitmap, palette }} width={width - 8} height={height - 8} largest={Infinity} />
        )}
      </div>
      <div className="dialog-buttons">
        <Select label="Format" value={format} options={FORMAT_TITLES} onChange={setFormat} />
        <button disabled={!bitmap} onClick={() => void saveFrame(app, bitmap!, format)}>
          Save Frame…
        </button>
        <button data-initial-focus onClick={app.dialogs.close}>
          Close
        </button>
      </div>
    </Modal>
  );
}
