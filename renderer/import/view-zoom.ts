import { useSyncExternalStore } from 'react';
import { subscribeToResize } from '../ui/use-size';

/** How many times the result is enlarged. In a low window it is less, which leaves room for the choices under it. */
export function useViewZoom(): number {
  return useSyncExternalStore(subscribeToResize, () => (window.innerHeight < 600 ? 2 : 3));
}
