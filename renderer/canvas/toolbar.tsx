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
import { useApp, useCamera, useCommand, useEditorParts, usePreferences } from '../state/hooks';
import { IconButton, IconSelect, Segmented, Select } from '../ui/controls';

const VIEWS = { picture: 'Picture', screen: 'Screen' } as const;
const FIRMWARES = { enhanced: 'Enhanced', lego: 'LEGO' } as const;
const COLOURS = { plain: 'Black on white', lcd: 'NXT LCD', inverted: 'Inverted' } as const;

export function Toolbar(): ReactElement {
  const { preferences } = useApp();
  const { view, firmware } = usePreferences();
  const [edit, done] = [useCommand('edit'), useCommand('stop-editing')];
  const isEditing = useEditorParts() !== undefined;
  return (
    <div className="bar row toolbar">
      <IconButton icon={PanelLeft} {...useCommand('toggle-gallery')} />
      <div className="row grow toolbar-middle">
        <Segmented
          label="View"
          value={view}
          options={VIEWS}
          onChange={(chosen) => preferences.choose({ view: chosen })}
        />
        <span className="muted firmware-caption" aria-hidden>
          Firmware
        </span>
        <Select
          label="Firmware"
          value={firmware}
          options={FIRMWARES}
          onChange={(chosen) => preferences.choose({ firmware: chosen })}
        />
      </div>
      <IconButton icon={Pencil} {...(isEditing ? done : edit)} pressed={isEditing} />
      <IconButton icon={PanelRight} {...useCommand('toggle-inspector')} />
    </div>
  );
}

/** Floats at the foot of the canvas. While editing it is in the status bar, since it would hide pixels from the pen. */
export function ViewControls(): ReactElement {
  const { preferences } = useApp();
  const actualSize = useCommand('zoom-actual');
  const colours = usePreferences((state) => state.colours);
  const label = useCamera(({ camera, frame, viewport }) => zoomLabel(camera, frame, viewport));
  const isFitted = useCamera(({ camera }) => camera.zoom === 'fit');
  return (
    <div className="row view-controls">
      <IconButton icon={Minus} {...useCommand('zoom-out')} />
      <button
        className="quiet zoom-label"
        title={actualSize.title}
        aria-label={`Zoom ${label}; go to actual size`}
        onClick={actualSize.onClick}
      >
        {label}
      </button>
      <IconButton icon={Plus} {...useCommand('zoom-in')} />
      <IconButton icon={Maximize} {...useCommand('zoom-fit')} pressed={isFitted} />
      <hr />
      <IconButton icon={Grid3x3} {...useCommand('toggle-grid')} />
      <IconSelect
        icon={Palette}
        label="Colours"
        value={colours}
        options={COLOURS}
        onChange={(chosen) => preferences.choose({ colours: chosen })}
      />
      <IconButton icon={Download} {...useCommand('export')} />
    </div>
  );
}
