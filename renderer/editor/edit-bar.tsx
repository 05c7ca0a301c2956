import {
  PanelLeft,
  PanelRight,
  Redo2,
  Save,
  SquareSplitHorizontal,
  SquareSplitVertical,
  Undo2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../state/commands';
import { useEditing } from '../state/editing';
import { useTools } from '../state/tools';
import { Checkbox, Select } from '../ui/controls';
import { CommandButton } from './command-button';
import { moveTo, useSettled } from './draft';
import { chooseFont, LONGEST_TEXT, restyleText, TEXT_FIELD_ID, typeText } from './text';
import { LARGEST_BRUSH, LARGEST_TEXT_SCALE } from './tool-settings';

const upTo = (most: number, label: (value: number) => string): Record<string, string> =>
  Object.fromEntries(Array.from({ length: most }, (_, index) => [index + 1, label(index + 1)]));
const BRUSH_SIZES = upTo(LARGEST_BRUSH, (size) => `${size} px`);
const TEXT_SIZES = upTo(LARGEST_TEXT_SCALE, (scale) => ['Small', 'Medium', 'Large', 'Huge'][scale - 1]!);

/** Above the canvas. Only records need the viewer's own bar as well, which then has the buttons for the panes. */
export function EditBar(): ReactElement {
  const isAlone = useSettled(({ content }) => content.document.kind !== 'records');
  return (
    <div className="bar row edit-bar">
      {isAlone && <CommandButton name="toggle-gallery" icon={PanelLeft} />}
      <CommandButton name="undo" icon={Undo2} />
      <CommandButton name="redo" icon={Redo2} />
      <div className="row grow tool-options">
        <ToolOptions />
      </div>
      <CommandButton name="save" icon={Save} />
      <button onClick={() => runCommand('stop-editing')}>Done</button>
      {isAlone && <CommandButton name="toggle-inspector" icon={PanelRight} />}
    </div>
  );
}

function ToolOptions(): ReactElement {
  const tool = useTools((tools) => tools.tool);
  const isFilled = useTools((tools) => tools.isFilled);
  if (tool === 'select')
    return <span className="muted ellipsis">Drag a box. Then drag it elsewhere, or pull its handles.</span>;
  if (tool === 'shapes') return <span className="muted ellipsis">Drag a shape, or one of its handles.</span>;
  if (tool === 'text')
    return (
      <>
        <Swatch />
        <TextOptions />
      </>
    );
  return (
    <>
      {tool !== 'eraser' && <Swatch />}
      {tool !== 'fill' && <BrushSize setting={tool === 'eraser' ? 'eraserSize' : 'penSize'} />}
      <CommandButton name="mirror-across" icon={SquareSplitHorizontal} />
      <CommandButton name="mirror-upright" icon={SquareSplitVertical} />
      {(tool === 'rectangle' || tool === 'ellipse') && (
        <Checkbox checked={isFilled} onChange={(checked) => useTools.setState({ isFilled: checked })}>
          Filled
        </Checkbox>
      )}
    </>
  );
}

function Swatch(): ReactElement {
  const isBlack = useTools((tools) => tools.isBlack);
  return (
    <div className="row ink-swatch" role="radiogroup" aria-label="Colour">
      {(['Black', 'White'] as const).map((colour) => (
        <input
          key={colour}
          type="radio"
          name="ink"
          aria-label={colour}
          title={`${colour} (X swaps; the right button paints the other)`}
          style={{ background: colour }}
          checked={isBlack === (colour === 'Black')}
          onChange={() => restyleText({ isBlack: colour === 'Black' })}
        />
      ))}
    </div>
  );
}

function BrushSize({ setting }: { readonly setting: 'penSize' | 'eraserSize' }): ReactElement {
  return (
    <Select
      label="Size"
      value={String(useTools((tools) => tools[setting]))}
      options={BRUSH_SIZES}
      onChange={(chosen) => useTools.setState({ [setting]: Number(chosen) })}
    />
  );
}

function TextOptions(): ReactElement {
  const font = useTools((tools) => tools.font);
  const textScale = useTools((tools) => tools.textScale);
  const text = useEditing(({ draft }) => draft?.history.present.floating?.typing?.text ?? '');
  return (
    <>
      <input
        id={TEXT_FIELD_ID}
        type="text"
        className="grow"
        aria-label="Text to add"
        placeholder="Type, or first click where it goes"
        // Otherwise the first letters would be taken for shortcuts.
        autoFocus
        maxLength={LONGEST_TEXT}
        value={text}
        onChange={({ target }) => typeText(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== 'Escape') return;
          event.preventDefault();
          moveTo({});
          document.querySelector<HTMLElement>('.stage-canvas')?.focus({ focusVisible: false });
        }}
      />
      <Select
        label="Text size"
        value={String(textScale)}
        options={TEXT_SIZES}
        onChange={(chosen) => restyleText({ textScale: Number(chosen) })}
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
