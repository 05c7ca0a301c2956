import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Bitmap, SCREEN, type Format } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { ipc } from '../ipc';
import { tellOfBrick } from '../state/brick';
import { usePalette } from '../state/preferences';
import { saveFile } from '../state/saving';
import { closeDialog } from '../state/dialogs';
import { Select } from '../ui/controls';
import { Modal } from '../ui/modal';
import { FittedBitmap } from '../ui/pixels';
import { useSize } from '../ui/use-size';
import { converter } from '../workers/converter';
import { FORMAT_TITLES, handyScaleFor } from '../model/export-choice';

/** A rest between frames, which leaves the brick time for its own program. */
const REST_MS = 40;

/** The brick's screen, live and as large as the window, for a projector. */
export function MirrorDialog(): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const bitmap = useLiveScreen();
  const palette = usePalette();
  const [format, setFormat] = useState<Format>('png');

  const save = async (frame: Bitmap): Promise<void> => {
    const remake = (as: Format): Promise<Exported> =>
      converter().exportBitmap(as, frame, { ...palette, scale: handyScaleFor(as) });
    await saveFile({ stem: 'screen', format, bytes: (await remake(format)).bytes, remake });
  };

  return (
    <Modal title="The brick's screen" size="full" onClose={closeDialog}>
      <div ref={ref} className="mirror" role="img" aria-label="The brick's screen">
        {bitmap && width > 0 && (
          <FittedBitmap {...{ bitmap, palette }} width={width - 8} height={height - 8} largest={Infinity} />
        )}
      </div>
      <div className="dialog-buttons">
        <Select label="Format" value={format} options={FORMAT_TITLES} onChange={setFormat} />
        <button disabled={!bitmap} onClick={() => void save(bitmap!)}>
          Save Frame…
        </button>
        <button data-initial-focus onClick={closeDialog}>
          Close
        </button>
      </div>
    </Modal>
  );
}

function useLiveScreen(): Bitmap | undefined {
  const [bitmap, setBitmap] = useState<Bitmap>();
  useEffect(() => {
    let isWanted = true;
    const capture = async (): Promise<void> => {
      const frame = await ipc.captureBrick();
      if (!isWanted) return;
      if ('problem' in frame) {
        closeDialog();
        return tellOfBrick(frame.problem);
      }
      setBitmap((last) =>
        last?.bits.every((byte, at) => byte === frame.bytes[at]) ? last : new Bitmap(SCREEN, frame.bytes),
      );
      setTimeout(() => isWanted && void capture(), REST_MS);
    };
    void capture();
    return () => void (isWanted = false);
  }, []);
  return bitmap;
}
