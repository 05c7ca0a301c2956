import './gallery.css';
import type { ReactElement } from 'react';
import { useGallery } from '../state/gallery';
import { GalleryFooter, GalleryHeader, SearchProgress } from './gallery-bar';
import { Grid } from './grid';

export function Gallery(): ReactElement {
  const isEmpty = useGallery(({ visible }) => visible.length === 0);
  const isFilteredOut = useGallery(({ visible, items }) => visible.length === 0 && items.length > 0);
  return (
    <>
      <GalleryHeader />
      <div className="gallery-body">
        {!isEmpty && <Grid />}
        {isFilteredOut && <p className="muted gallery-empty">No name matches the filter.</p>}
        <SearchProgress />
      </div>
      <GalleryFooter />
    </>
  );
}
