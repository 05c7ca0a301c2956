import { Circle } from 'lucide-react';
import { paintEllipse, spanOf } from 'ric-core/edit/internal';
import { Colour, Filled, Mirrors, PenSize } from './options';
import { fromCorner } from './painting';
import type { Tool } from './tool';

export const tool: Tool = {
  icon: Circle,
  options: [Colour, PenSize, Mirrors, Filled],
  usesMirror: true,
  press: fromCorner((bitmap, from, to, brush) => paintEllipse(bitmap, spanOf(from, to), brush)),
};
