import { useEffect, useRef } from 'react';

/** Enter that comes before the preview has caught up is not lost: it acts once the preview has. */
export function useWhenReady(isReady: boolean, action: () => void): () => void {
  const isWanted = useRef(false);
  useEffect(() => {
    if (!isReady || !isWanted.current) return;
    isWanted.current = false;
    action();
  });
  return () => {
    if (isReady) action();
    else isWanted.current = true;
  };
}
