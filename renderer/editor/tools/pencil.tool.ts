import { Pencil } from 'lucide-react';
import { InkColour, Mirrors, PenSize } from './options';
import { freehand, isBlackFor } from './painting';
import type { Tool } from './tool';

export const tool: Tool = {
  icon: Pencil,
  options: [InkColour, PenSize, Mirrors],
  tip: 'penSize',
  usesMirror: true,
  press: (editor, press, gesture) =>
    freehand(editor, press, gesture, {
      isBlack: isBlackFor(editor, press),
      size: editor.settings.state.penSize,
    }),
};
