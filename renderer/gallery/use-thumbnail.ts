import { useEffect, useMemo, useState } from 'react';
import type { FileVersion } from '../model/gallery-item';
import { pictureOf } from '../model/shown';
import { useApp, useDisplay, useEditorParts } from '../state/hooks';
import type { Box } from '../ui/fit-image';
import type { Thumbnail } from '../workers/thumbnails.worker';

/** The item's thumbnail once it is ready. After a change, the old one stays until the new one is. */
export function useThumbnail(item: FileVersion, box: Box): Thumbnail | undefined {
  const { thumbnails } = useApp();
  const [thumbnail, setThumbnail] = useState(() => thumbnails.cached(item, box));
  useEffect(() => {
    const cached = thumbnails.cached(item, box);
    return cached ? setThumbnail(cached) : thumbnails.request(item, box, setThumbnail);
  }, [thumbnails, item, box]);
  return thumbnail;
}

/** The file that is being edited, as it now is. */
export function useEdits(): FileVersion | undefined {
  const { items } = useApp().gallery;
  const isEditing = useEditorParts() !== undefined;
  const item = useDisplay(({ shown }) => (isEditing ? shown?.item : undefined));
  const edited = useDisplay(({ shown }) => (isEditing ? pictureOf(shown)?.bytes : undefined));
  return useMemo(() => item && edited && items.newVersion({ ...item, edited }), [items, item, edited]);
}
