import { Download, Grid3x3, Maximize, Minus, Palette, PanelLeft, PanelRight, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { prefer, usePreferences } from '../state/preferences';
import { openDialog } from '../state/session';
import { IconButton, Segmented, Select } from '../ui/controls';
import { useCamera, zoomStep, zoomTo } from './camera';
import { zoomLabel } from './viewport';

const VIEWS = { picture: 'Picture', screen: 'Screen' } as const;
const FIRMWARES = { enhanced: 'Enhanced', lego: 'LEGO' } as const;
const COLOURS = { plain: 'Black on white', lcd: 'NXT LCD', inverted: 'Inverted' } as const;

export function Toolbar(): ReactElement {
  const { view, firmware, galleryOpen, inspectorOpen } = usePreferences();
  return (
    <div className="bar row toolbar">
      <IconButton
        icon={PanelLeft}
        label="Gallery"
        pressed={galleryOpen}
        onClick={() => prefer({ galleryOpen: !galleryOpen })}
      />
      <div className="row grow toolbar-middle">
        <Segmented
          label="View"
          value={view}
          options={VIEWS}
          onChange={(chosen) => prefer({ view: chosen })}
        />
        <span className="muted firmware-caption" aria-hidden>
          Firmware
        </span>
        <Select
          label="Firmware"
          value={firmware}
          options={FIRMWARES}
          onChange={(chosen) => prefer({ firmware: chosen })}
        />
      </div>
      <IconButton
        icon={PanelRight}
        label="Inspector"
        pressed={inspectorOpen}
        onClick={() => prefer({ inspectorOpen: !inspectorOpen })}
      />
    </div>
  );
}

/** Floats at the foot of the canvas. */
export function ViewControls(): ReactElement {
  const grid = usePreferences((preferences) => preferences.grid);
  const colours = usePreferences((preferences) => preferences.colours);
  const label = useCamera(({ camera, frame, viewport }) => zoomLabel(camera, frame, viewport));
  const isFitted = useCamera(({ camera }) => camera.zoom === 'fit');
  return (
    <div className="row view-controls">
      <IconButton icon={Minus} label="Zoom out" onClick={() => zoomStep(-1)} />
      <button
        className="quiet zoom-label"
        title="Actual size"
        aria-label={`Zoom ${label}; go to actual size`}
        onClick={() => zoomTo(1)}
      >
        {label}
      </button>
      <IconButton icon={Plus} label="Zoom in" onClick={() => zoomStep(1)} />
      <IconButton icon={Maximize} label="Fit" pressed={isFitted} onClick={() => zoomTo('fit')} />
      <hr />
      <IconButton
        icon={Grid3x3}
        label="Pixel grid, from 8×"
        pressed={grid}
        onClick={() => prefer({ grid: !grid })}
      />
      <span className="icon-select">
        <Palette />
        <Select
          label="Colours"
          value={colours}
          options={COLOURS}
          onChange={(chosen) => prefer({ colours: chosen })}
        />
      </span>
      <IconButton icon={Download} label="Export" onClick={() => openDialog('export')} />
    </div>
  );
}
