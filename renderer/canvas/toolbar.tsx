import {
  Download,
  Grid3x3,
  Maximize,
  Minus,
  Palette,
  PanelLeft,
  PanelRight,
  Pencil,
  Plus,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { zoomLabel } from '../model/viewport';
import { useCamera, useCommand, useEditorParts, usePreference } from '../state/hooks';
import { IconButton, IconSelect, Segmented, Select } from '../ui/controls';
import { CommandButton } from '../widgets/command-button';

const VIEWS = { picture: 'Picture', screen: 'Screen' } as const;
const FIRMWARES = { enhanced: 'Enhanced', lego: 'LEGO' } as const;
const COLOURS = { plain: 'Black on white', lcd: 'NXT LCD', inverted: 'Inverted' } as const;

export function Toolbar(): ReactElement {
  const [edit, done] = [useCommand('edit'), useCommand('stop-editing')];
  const isEditing = useEditorParts() !== undefined;
  return (
    <div className="bar row toolbar">
      <CommandButton name="toggle-gallery" icon={PanelLeft} />
      <div className="row grow toolbar-middle">
        <Segmented label="View" options={VIEWS} {...usePreference('view')} />
        <span className="muted firmware-caption" aria-hidden>
          Firmware
        </span>
        <Select label="Firmware" options={FIRMWARES} {...usePreference('firmware')} />
      </div>
      <IconButton icon={Pencil} {...(isEditing ? done : edit)} pressed={isEditing} />
      <CommandButton name="toggle-inspector" icon={PanelRight} />
    </div>
  );
}

/** Floats at the foot of the canvas. While editing it is in the status bar, since it would hide pixels from the pen. */
export function ViewControls(): ReactElement {
  const actualSize = useCommand('zoom-actual');
  const label = useCamera(({ camera, frame, viewport }) => zoomLabel(camera, frame, viewport));
  const isFitted = useCamera(({ camera }) => camera.zoom === 'fit');
  return (
    <div className="row view-controls">
      <CommandButton name="zoom-out" icon={Minus} />
      <button
        className="quiet zoom-label even-digits"
        title={actualSize.title}
        aria-label={`Zoom ${label}; go to actual size`}
        onClick={actualSize.onClick}
      >
        {label}
      </button>
      <CommandButton name="zoom-in" icon={Plus} />
      <IconButton icon={Maximize} {...useCommand('zoom-fit')} pressed={isFitted} />
      <hr />
      <CommandButton name="toggle-grid" icon={Grid3x3} />
      <IconSelect icon={Palette} label="Colours" options={COLOURS} {...usePreference('colours')} />
      <CommandButton name="export" icon={Download} />
    </div>
  );
}
