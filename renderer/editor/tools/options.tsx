// The controls that tools list as their options.
import { Focus, SquareSplitHorizontal, SquareSplitVertical } from 'lucide-react';
import type { ReactElement } from 'react';
import { Checkbox, Select } from '../../ui/controls';
import { CommandButton, WordButton } from '../../widgets/command-button';
import { useEditor, useSettings } from '../context';
import { restyleText } from './typing';

export const LARGEST_BRUSH = 16;
const BRUSH_SIZES = Object.fromEntries(
  Array.from({ length: LARGEST_BRUSH }, (_, index) => [index + 1, `${index + 1} px`]),
);
const COLOURS = [
  { label: 'Black', css: '#000', isBlack: true },
  { label: 'White', css: '#fff', isBlack: false },
];

export function InkColour(): ReactElement {
  const editor = useEditor();
  const chosen = useSettings((settings) => settings.isBlack);
  return (
    <div className="row ink-swatch" role="radiogroup" aria-label="Colour">
      {COLOURS.map(({ label, css, isBlack }) => (
        <input
          key={css}
          type="radio"
          name="ink"
          aria-label={label}
          title={`${label} (X swaps; the right button paints the other)`}
          style={{ background: css }}
          checked={isBlack === chosen}
          onChange={() => restyleText(editor, { isBlack })}
        />
      ))}
    </div>
  );
}

export const PenSize = (): ReactElement => <BrushSize setting="penSize" />;
export const EraserSize = (): ReactElement => <BrushSize setting="eraserSize" />;

function BrushSize({ setting }: { readonly setting: 'penSize' | 'eraserSize' }): ReactElement {
  const { settings } = useEditor();
  return (
    <Select
      label="Size"
      value={String(useSettings((all) => all[setting]))}
      options={BRUSH_SIZES}
      onChange={(chosen) => settings.put({ [setting]: Number(chosen) })}
    />
  );
}

export function Mirrors(): ReactElement {
  return (
    <>
      <CommandButton name="mirror-across" icon={SquareSplitHorizontal} />
      <CommandButton name="mirror-upright" icon={SquareSplitVertical} />
    </>
  );
}

export const Centre = (): ReactElement => <WordButton className="quiet" name="centre" icon={Focus} />;

export function Filled(): ReactElement {
  const { settings } = useEditor();
  return (
    <Checkbox
      checked={useSettings(({ isFilled }) => isFilled)}
      onChange={(isFilled) => settings.put({ isFilled })}
    >
      Filled
    </Checkbox>
  );
}
