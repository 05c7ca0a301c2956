import { FONT_SIZES } from 'ric-core/font/internal';
import { clamp } from 'ric-core/internal';
import { useTools, type Tool } from './tools/settings';
import { moveTo, present } from './draft/runner';
import { pickedUp } from './tools/selection';
import { resizeText, restyleText } from './tools/typing';

export const LARGEST_BRUSH = 16;
const LARGEST_TEXT_SCALE = 4;

export function chooseTool(tool: Tool): void {
  if (tool === useTools.getState().tool) return;
  useTools.setState({ tool });
  // Text that has just been typed stays selected, so that it can be moved or scaled.
  const { marquee, floating } = present();
  moveTo(tool === 'select' && floating?.typing?.text ? { marquee, floating: pickedUp() } : {});
}

export function stepSize(step: number): void {
  const { tool, outlineFont, textPixels, textScale, penSize, eraserSize } = useTools.getState();
  if (tool === 'text' && outlineFont) resizeText(clamp(textPixels + step, FONT_SIZES.least, FONT_SIZES.most));
  else if (tool === 'text') restyleText({ textScale: clamp(textScale + step, 1, LARGEST_TEXT_SCALE) });
  else if (tool === 'eraser') useTools.setState({ eraserSize: clamp(eraserSize + step, 1, LARGEST_BRUSH) });
  else useTools.setState({ penSize: clamp(penSize + step, 1, LARGEST_BRUSH) });
}

export function toggle(setting: 'mirrorsAcross' | 'mirrorsUpright'): void {
  useTools.setState((tools) => ({ [setting]: !tools[setting] }));
}
