import { PaintBucket } from 'lucide-react';
import { encloses, reframe, type Bitmap } from 'ric-core';
import { laidDown, lift, mirrorImagesOf, paintFill, tipAt } from 'ric-core/edit/internal';
import type { Target } from '../draft/paint-target';
import { InkColour, Mirrors } from './options';
import { isBlackFor, mirrorOn } from './painting';
import { editPixels } from './selection';
import type { Tool } from './tool';

export const tool: Tool = {
  icon: PaintBucket,
  options: [InkColour, Mirrors],
  usesMirror: true,
  press(editor, press, gesture) {
    const brush = { isBlack: isBlackFor(editor, press), size: 1 };
    const filled = (target: Target): Bitmap => {
      const { paper, outline } = target;
      // A fill that begins inside the outline stays inside.
      const area = encloses(outline, tipAt(press.at, 1)) ? outline : paper;
      const starts = mirrorImagesOf(press.at, mirrorOn(editor, target));
      const pixels = starts.reduce((bitmap, start) => paintFill(bitmap, start, brush), reframe(paper, area));
      return laidDown({ ...lift(paper, area), pixels });
    };
    editPixels(editor, filled, gesture);
    return () => true;
  },
};
