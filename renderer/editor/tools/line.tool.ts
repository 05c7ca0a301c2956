import { Slash } from 'lucide-react';
import { paintLine } from 'ric-core/edit/internal';
import { InkColour, Mirrors, PenSize } from './options';
import { fromCorner } from './painting';
import type { Tool } from './tool';

export const tool: Tool = {
  icon: Slash,
  options: [InkColour, PenSize, Mirrors],
  tip: 'penSize',
  usesMirror: true,
  press: fromCorner(paintLine, true),
};
