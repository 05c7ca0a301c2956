import { Contrast, Crop, FlipHorizontal2, FlipVertical2, RotateCw, Scaling } from 'lucide-react';
import type { ReactElement } from 'react';
import { useControls } from '../../state/hooks';
import { CommandButton } from '../../widgets/command-button';
import { useSettings, useSettled } from '../context';
import { TOOL_NAMES, toolNamed } from './tool-list';

export function ToolBox(): ReactElement {
  // Someone who only draws pixels has no use for a tool that changes records.
  const hasRecords = [
    useSettled(({ content }) => content.document.kind === 'records'),
    useControls(({ showsRecords }) => showsRecords),
    useSettings(({ tool }) => toolNamed(tool).editsRecords),
  ].includes(true);
  return (
    <div className="tool-box" role="group" aria-label="Tools">
      {TOOL_NAMES.filter((tool) => !toolNamed(tool).editsRecords || hasRecords).map((tool) => (
        <CommandButton key={tool} name={`tool-${tool}`} icon={toolNamed(tool).icon} />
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
