import {
  ChevronLeft,
  ChevronRight,
  Circle,
  Contrast,
  Crop,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
  MousePointer2,
  PaintBucket,
  Pencil,
  Redo2,
  RotateCw,
  Save,
  Scaling,
  Slash,
  Square,
  SquareDashed,
  Type,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { ARGUMENT_COUNT } from 'ric-core';
import { listed } from 'ric-core/internal';
import type { CommandName } from '../ipc';
import { runCommand, useCommand } from '../state/commands';
import { pictureOf, shownPicture, useDocument } from '../state/document';
import { TOOLS, useEditing, type Tool } from '../state/editing';
import { setParameter } from '../state/playback';
import { Checkbox, IconButton, Select } from '../ui/controls';
import { setSelection } from './pixels';
import { LARGEST_BRUSH, useTools } from './settings';
import { chooseFont, finishText, TEXT_FIELD_ID, typeText } from './text';
import { useSheet } from './use-sheet';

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
const SIZES = Object.fromEntries(
  Array.from({ length: LARGEST_BRUSH }, (_, index) => [index + 1, `${index + 1} px`]),
);
const MOST_TWINS_NAMED = 4;

function CommandButton({
  name,
  icon,
}: {
  readonly name: CommandName;
  readonly icon: LucideIcon;
}): ReactElement {
  return <IconButton icon={icon} {...useCommand(name)} />;
}

export function ToolBox(): ReactElement {
  return (
    <div className="tool-box" role="group" aria-label="Tools">
      {TOOLS.map((tool) => (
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

export function ToolOptions(): ReactElement {
  const tool = useEditing((editing) => editing.tool);
  return (
    <div className="tool-options">
      <div className="row">
        <CommandButton name="undo" icon={Undo2} />
        <CommandButton name="redo" icon={Redo2} />
        <div className="row grow">{tool === 'text' ? <TextOptions /> : <BrushOptions tool={tool} />}</div>
        <CommandButton name="save" icon={Save} />
        <button onClick={() => runCommand('stop-editing')}>Done</button>
      </div>
      <WhatIsPainted />
    </div>
  );
}

function BrushOptions({ tool }: { readonly tool: Tool }): ReactElement {
  const { size, isFilled } = useTools();
  if (tool === 'fill') return <span className="muted ellipsis">The right button fills with white.</span>;
  if (tool === 'select') return <span className="muted ellipsis">Drag a box, then drag it elsewhere.</span>;
  if (tool === 'shapes') return <span className="muted ellipsis">Drag a shape, or one of its handles.</span>;
  return (
    <>
      <Select
        label="Size"
        value={String(size)}
        options={SIZES}
        onChange={(chosen) => useTools.setState({ size: Number(chosen) })}
      />
      {(tool === 'rectangle' || tool === 'ellipse') && (
        <Checkbox checked={isFilled} onChange={(checked) => useTools.setState({ isFilled: checked })}>
          Filled
        </Checkbox>
      )}
    </>
  );
}

function TextOptions(): ReactElement {
  const { text, font } = useTools();
  const finish = (): void => {
    finishText();
    setSelection(undefined);
    document.querySelector<HTMLElement>('.stage-canvas')?.focus({ focusVisible: false });
  };
  return (
    <>
      <input
        id={TEXT_FIELD_ID}
        type="text"
        className="grow"
        aria-label="Text to add"
        placeholder="Click the picture, then type"
        maxLength={ARGUMENT_COUNT}
        value={text}
        onChange={({ target }) => typeText(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== 'Escape') return;
          event.preventDefault();
          finish();
        }}
      />
      <Select<'built-in' | 'chosen' | 'file'>
        label="Font"
        value={font ? 'chosen' : 'built-in'}
        options={{ 'built-in': 'Built-in', ...(font && { chosen: font.name }), file: 'Other…' }}
        onChange={(source) => void (source === 'chosen' || chooseFont(source))}
      />
    </>
  );
}

/** Nothing for a plain picture. */
function WhatIsPainted(): ReactElement | undefined {
  const { sheet, frame } = useSheet();
  const showsNeighbour = useTools((tools) => tools.showsNeighbour);
  const kind = useDocument(({ shown }) => pictureOf(shown)?.study.nature.kind);
  if (kind === 'font')
    return (
      <p className="muted small">Paint on any letter; the wheel zooms. Type the ones you want under Text.</p>
    );
  if (!frame)
    return kind === 'parameterised' && sheet?.pieces.length === 0 ? (
      <p className="muted small">Pixels go on a background, which is the same for all parameters.</p>
    ) : undefined;
  const { parameter, value, twins } = frame;
  const go = (step: number) => (): void => setParameter(shownPicture()!, parameter.index, value + step);
  const others = twins.length > MOST_TWINS_NAMED ? `${twins.length} others` : listed(twins.map(String));
  return (
    <div className="row wrap">
      <IconButton
        icon={ChevronLeft}
        label="Previous frame"
        disabled={value <= parameter.min}
        onClick={go(-1)}
      />
      Frame {value}
      <IconButton icon={ChevronRight} label="Next frame" disabled={value >= parameter.max} onClick={go(1)} />
      <Checkbox
        checked={showsNeighbour}
        onChange={(checked) => useTools.setState({ showsNeighbour: checked })}
      >
        Show its neighbour
      </Checkbox>
      {twins.length > 0 && <span className="small warning-text">It shares its pixels with {others}.</span>}
    </div>
  );
}
