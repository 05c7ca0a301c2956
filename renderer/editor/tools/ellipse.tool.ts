import { Circle } from 'lucide-react';
import { paintEllipse, spanOf } from 'ric-core/edit/internal';
import { InkColour, Filled, Mirrors, PenSize } from './options';
import { fromCorner } from './painting';
import type { Tool } from './tool';

export const tool: Tool = {
  icon: Circle,
  options: [InkColour, PenSize, Mirrors, Filled],
  usesMirror: true,
  press: fromCorner((bitmap, from, to, brush) => paintEllipse(bitmap, spanOf(from, to), brush)),
};
