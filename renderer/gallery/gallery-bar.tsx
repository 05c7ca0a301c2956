import { LayoutGrid, ListFilter, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import { useApp, useGallery, usePreference } from '../state/hooks';
import { IconButton, IconSelect, Select, Slider, TextInput } from '../ui/controls';
import { CommandButton } from '../widgets/command-button';

const ORDERS = { name: 'Name', folder: 'Folder', size: 'Largest', date: 'Newest' } as const;
const KINDS = {
  all: 'All files',
  animation: 'Animations',
  font: 'Fonts',
  parameters: 'With sliders',
  problem: 'With problems',
} as const;

export function GalleryHeader(): ReactElement {
  const app = useApp();
  const title = useGallery((gallery) => gallery.title);
  const filter = useGallery((gallery) => gallery.filter);
  const only = useGallery((gallery) => gallery.only);
  return (
    <div className="bar row gallery-header">
      <h2 className="grow ellipsis" title={title}>
        {title}
      </h2>
      <TextInput
        data-focus="filter"
        type="search"
        aria-label="Filter by name"
        placeholder="Filter"
        value={filter}
        onChange={(typed) => app.gallery.setFilter({ filter: typed })}
        onKeyDown={({ key }) => (key === 'Enter' || key === 'ArrowDown') && app.moveFocus('files')}
      />
      <IconSelect
        icon={ListFilter}
        isLit={only !== 'all'}
        label="Show only"
        value={only}
        options={KINDS}
        onChange={(chosen) => app.gallery.setFilter({ only: chosen })}
      />
      <CommandButton name="toggle-overview" icon={LayoutGrid} />
    </div>
  );
}

export function GalleryFooter(): ReactElement {
  return (
    <div className="row gallery-footer">
      <Select label="Sort by" options={ORDERS} {...usePreference('sort')} />
      <Slider
        aria-label="Thumbnail size"
        title="Thumbnail size"
        min={56}
        max={312}
        step={8}
        {...usePreference('thumbnailSize')}
      />
    </div>
  );
}

export function SearchProgress(): ReactElement | undefined {
  const app = useApp();
  const count = useGallery(({ isSearching, items }) => (isSearching ? items.length : undefined));
  const isSifting = useGallery((gallery) => gallery.isSifting);
  if (count === undefined && !isSifting) return undefined;
  if (count === undefined)
    return (
      <p className="search-progress even-digits appears-late" role="status">
        Looking into the files…
      </p>
    );
  return (
    <div className="row search-progress even-digits appears-late" role="status">
      <span className="grow ellipsis">Searching… {plural(count, 'file')}</span>
      <IconButton icon={X} label="Stop searching" onClick={() => void app.ipc.cancelSearch()} />
    </div>
  );
}
