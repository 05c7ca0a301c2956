import './gallery.css';
import type { ReactElement } from 'react';
import { useApp, useGallery } from '../state/hooks';
import { Message } from '../ui/message';
import { noFilesMessage } from '../ui/no-files-message';
import { GalleryFooter, GalleryHeader, SearchProgress } from './gallery-bar';
import { Grid } from './grid';

export function Gallery(): ReactElement {
  const app = useApp();
  const isEmpty = useGallery(({ visible }) => visible.length === 0);
  const isFilteredOut = useGallery(
    ({ visible, items, isSifting }) => visible.length === 0 && items.length > 0 && !isSifting,
  );
  const isEmptyOverview = useGallery(
    ({ items, layout, isSearching }) => items.length === 0 && layout === 'overview' && !isSearching,
  );
  const gone = useGallery((gallery) => gallery.gone);
  return (
    <>
      <GalleryHeader />
      <div className="gallery-body">
        {!isEmpty && <Grid />}
        {isFilteredOut && (
          <p className="muted gallery-empty">
            Nothing matches the filter.{' '}
            <button className="link" onClick={() => app.gallery.setFilter({ filter: '', only: 'all' })}>
              Show all
            </button>
          </p>
        )}
        {isEmptyOverview && <Message {...noFilesMessage(gone)} />}
        <SearchProgress />
      </div>
      <GalleryFooter />
    </>
  );
}
