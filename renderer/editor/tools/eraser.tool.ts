import { Eraser } from 'lucide-react';
import { EraserSize, Mirrors } from './options';
import { freehand } from './painting';
import type { Tool } from './tool';

export const tool: Tool = {
  icon: Eraser,
  options: [EraserSize, Mirrors],
  tip: 'eraserSize',
  usesMirror: true,
  press: (editor, press, gesture) =>
    freehand(editor, press, gesture, { isBlack: false, size: editor.settings.state.eraserSize }),
};
