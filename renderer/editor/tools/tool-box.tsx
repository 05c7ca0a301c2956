import {
  Circle,
  Contrast,
  Crop,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
  MousePointer2,
  PaintBucket,
  Pencil,
  RotateCw,
  Scaling,
  Slash,
  Square,
  SquareDashed,
  Type,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { useControls } from '../../state/controls';
import { TOOLS, useTools, type Tool } from './settings';
import { CommandButton } from '../command-button';
import { useSettled } from '../draft/runner';

const ICONS: Record<Tool, LucideIcon> = {
  pencil: Pencil,
  eraser: Eraser,
  line: Slash,
  rectangle: Square,
  ellipse: Circle,
  fill: PaintBucket,
  text: Type,
  select: SquareDashed,
  shapes: MousePointer2,
};

export function ToolBox(): ReactElement {
  // Whoever only draws has no shapes to take hold of.
  const hasShapes = [
    useSettled(({ content }) => content.document.kind === 'records'),
    useControls(({ showsRecords }) => showsRecords),
    useTools(({ tool }) => tool === 'shapes'),
  ].includes(true);
  return (
    <div className="tool-box" role="group" aria-label="Tools">
      {TOOLS.filter((tool) => tool !== 'shapes' || hasShapes).map((tool) => (
        <CommandButton key={tool} name={`tool-${tool}`} icon={ICONS[tool]} />
      ))}
      <hr />
      <CommandButton name="flip-across" icon={FlipVertical2} />
      <CommandButton name="flip-upright" icon={FlipHorizontal2} />
      <CommandButton name="rotate" icon={RotateCw} />
      <CommandButton name="invert" icon={Contrast} />
      <CommandButton name="crop" icon={Crop} />
      <CommandButton name="resize" icon={Scaling} />
    </div>
  );
}
