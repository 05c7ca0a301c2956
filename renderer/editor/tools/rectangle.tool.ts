import { Square } from 'lucide-react';
import { paintRectangle, spanOf } from 'ric-core/edit/internal';
import { InkColour, Filled, Mirrors, PenSize } from './options';
import { fromCorner } from './painting';
import type { Tool } from './tool';

export const tool: Tool = {
  icon: Square,
  options: [InkColour, PenSize, Mirrors, Filled],
  usesMirror: true,
  press: fromCorner((bitmap, from, to, brush) => paintRectangle(bitmap, spanOf(from, to), brush)),
};
