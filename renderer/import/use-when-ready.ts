import { useEffect, useRef } from 'react';

/** Returns a trigger that runs `action` as soon as `isReady`, so that an early Enter is not lost. */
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
