import { useMemo } from 'react';
import { unlessRefused } from 'ric-core';
import type { Sheet } from 'ric-core/edit/internal';
import { useControls } from '../state/controls';
import { pictureOf, shownPicture, useDocument } from '../state/document';
import { frameOf, type Frame } from './frames';
import { sheetIn } from './pixels';
import { useTools } from './settings';

/** What the pixel tools would paint now. It is not worked out again during a stroke. */
export function useSheet(): { sheet?: Sheet; frame?: Frame } {
  const file = useDocument(({ shown }) => pictureOf(shown)?.file);
  const call = useDocument(({ shown }) => pictureOf(shown)?.scene.call);
  const aim = useTools((tools) => tools.aim);
  const record = useControls((controls) => controls.selectedRecord);
  return useMemo(() => {
    const sheet = file && unlessRefused(() => sheetIn(file));
    return { sheet, frame: sheet && frameOf(file, sheet, shownPicture()!), call, aim, record };
  }, [file, call, aim, record]);
}
