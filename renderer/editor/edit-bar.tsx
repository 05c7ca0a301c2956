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
import { useTools } from './tools/settings';
import { Checkbox, Select } from '../ui/controls';
import { CommandButton } from './command-button';
import { moveTo, useSettled } from './draft/runner';
import { LONGEST_TEXT, restyleText, TEXT_FIELD_ID, typeText, whenTextIsDrawn } from './tools/typing';
import { TextFonts } from './tools/text-options';
import { LARGEST_BRUSH } from './tool-settings';

const BRUSH_SIZES = Object.fromEntries(
  Array.from({ length: LARGEST_BRUSH }, (_, index) => [index + 1, `${index + 1} px`]),
);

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
  const text = useEditing(({ draft }) => draft?.history.present.floating?.typing?.text ?? '');
  return (
    <>
      <input
        id={TEXT_FIELD_ID}
        type="text"
        className="grow"
        aria-label="Text to add"
        placeholder="Type your text"
        title="Type here, or first click where the text goes"
        // Otherwise the first letters would be taken for shortcuts.
        autoFocus
        maxLength={LONGEST_TEXT}
        value={text}
        onChange={({ target }) => typeText(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== 'Escape') return;
          event.preventDefault();
          whenTextIsDrawn(() => {
            moveTo({});
            document.querySelector<HTMLElement>('.stage-canvas')?.focus({ focusVisible: false });
          });
        }}
      />
      <TextFonts />
    </>
  );
}
