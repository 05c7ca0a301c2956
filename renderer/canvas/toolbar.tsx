import {
  Bot,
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
import { IconButton, IconSelect, Segmented } from '../ui/controls';
import { CommandButton, WordButton } from '../widgets/command-button';

const VIEWS = { picture: 'Picture', screen: 'Screen' } as const;
const COLOURS = { plain: 'Black on white', lcd: 'NXT LCD', inverted: 'Inverted' } as const;

export function Toolbar(): ReactElement {
  const isEditing = useEditorParts() !== undefined;
  return (
    <div className="bar row toolbar">
      <div className="row grow">
        <CommandButton name="toggle-gallery" icon={PanelLeft} />
        <Segmented label="View" options={VIEWS} {...usePreference('view')} />
      </div>
      <div className="row trailing">
        {!isEditing && <WordButton name="edit" words="Edit" icon={Pencil} />}
        <WordButton name="play-on-brick" icon={Bot} />
        <WordButton name="toggle-inspector" icon={PanelRight} className="quiet" />
      </div>
    </div>
  );
}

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
