import { useEffect, useState } from 'react';
import type { Thumbnail } from '../work/thumbnail.worker';
import { cachedThumbnail, requestThumbnail, type Look, type Stamped } from '../work/thumbnails';

/** The item's thumbnail once it is ready. After a change, the old one stays until the new one is. */
export function useThumbnail(item: Stamped, look: Look): Thumbnail | undefined {
  const [thumbnail, setThumbnail] = useState(() => cachedThumbnail(item, look));
  useEffect(() => {
    const cached = cachedThumbnail(item, look);
    return cached ? setThumbnail(cached) : requestThumbnail(item, look, setThumbnail);
  }, [item, look]);
  return thumbnail;
}
