import { LayoutGrid, ListFilter, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import { ipc } from '../ipc';
import { useCommand } from '../state/commands';
import { setFilter, useGallery } from '../state/gallery';
import { prefer, usePreferences } from '../state/preferences';
import { IconButton, IconSelect, Select } from '../ui/controls';
import { FILTER_ID, GRID_ID } from './ids';

const ORDERS = { name: 'Name', folder: 'Folder', size: 'Largest', date: 'Newest' } as const;
const KINDS = {
  all: 'All files',
  animation: 'Animations',
  font: 'Fonts',
  parameters: 'With sliders',
  problem: 'With problems',
} as const;

export function GalleryHeader(): ReactElement {
  const title = useGallery((gallery) => gallery.title);
  const filter = useGallery((gallery) => gallery.filter);
  const only = useGallery((gallery) => gallery.only);
  return (
    <div className="bar row gallery-header">
      <h2 className="grow ellipsis" title={title}>
        {title}
      </h2>
      <input
        id={FILTER_ID}
        type="search"
        aria-label="Filter by name"
        placeholder="Filter"
        value={filter}
        onChange={({ target }) => setFilter({ filter: target.value })}
        onKeyDown={({ key }) =>
          (key === 'Enter' || key === 'ArrowDown') && document.getElementById(GRID_ID)?.focus()
        }
      />
      <IconSelect
        icon={ListFilter}
        isLit={only !== 'all'}
        label="Show only"
        value={only}
        options={KINDS}
        onChange={(chosen) => setFilter({ only: chosen })}
      />
      <IconButton icon={LayoutGrid} {...useCommand('contact-sheet')} />
    </div>
  );
}

export function GalleryFooter(): ReactElement {
  const sort = usePreferences((preferences) => preferences.sort);
  const size = usePreferences((preferences) => preferences.thumbnailSize);
  return (
    <div className="row gallery-footer">
      <Select label="Sort by" value={sort} options={ORDERS} onChange={(chosen) => prefer({ sort: chosen })} />
      <input
        type="range"
        className="grow"
        aria-label="Thumbnail size"
        title="Thumbnail size"
        min={56}
        max={312}
        step={8}
        value={size}
        onChange={({ target }) => prefer({ thumbnailSize: target.valueAsNumber })}
      />
    </div>
  );
}

export function SearchProgress(): ReactElement | undefined {
  const count = useGallery(({ isSearching, items }) => (isSearching ? items.length : undefined));
  const isSifting = useGallery((gallery) => gallery.isSifting);
  if (count === undefined) {
    return isSifting ? (
      <p className="search-progress appears-late" role="status">
        Looking into the files…
      </p>
    ) : undefined;
  }
  return (
    <div className="row search-progress appears-late" role="status">
      <span className="grow ellipsis">Searching… {plural(count, 'file')}</span>
      <IconButton icon={X} label="Stop searching" onClick={() => void ipc.cancelSearch()} />
    </div>
  );
}
