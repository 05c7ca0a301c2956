import { useEffect, useMemo, useState } from 'react';
import { pictureOf, useDocument } from '../state/display';
import { useEditorParts } from '../state/editing';
import { withEdits } from '../state/gallery';
import type { Box } from '../ui/fit-image';
import type { Thumbnail } from '../workers/thumbnails.worker';
import { cachedThumbnail, requestThumbnail, type FileVersion } from '../workers/thumbnails';

/** The item's thumbnail once it is ready. After a change, the old one stays until the new one is. */
export function useThumbnail(item: FileVersion, box: Box): Thumbnail | undefined {
  const [thumbnail, setThumbnail] = useState(() => cachedThumbnail(item, box));
  useEffect(() => {
    const cached = cachedThumbnail(item, box);
    return cached ? setThumbnail(cached) : requestThumbnail(item, box, setThumbnail);
  }, [item, box]);
  return thumbnail;
}

/** The file that is being edited, as it now is. */
export function useEdits(): FileVersion | undefined {
  const isEditing = useEditorParts() !== undefined;
  const item = useDocument(({ shown }) => (isEditing ? shown?.item : undefined));
  const bytes = useDocument(({ shown }) => (isEditing ? pictureOf(shown)?.bytes : undefined));
  return useMemo(() => item && bytes && withEdits(item, bytes), [item, bytes]);
}
