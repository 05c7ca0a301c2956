import { create } from 'zustand';
import { useGallery } from './gallery';

/** Longer than a held key takes to repeat, and too short to feel like waiting. */
const REST_MS = 120;

/**
 * Whether files are being stepped through faster than anyone can read about them. What only describes the selected file
 * may wait until that is over. A single step is no rush.
 */
export const usePace = create<{ isRushing: boolean }>(() => ({ isRushing: false }));

let timer: number | undefined;

export function isRushing(): boolean {
  return usePace.getState().isRushing;
}

export function followPace(): void {
  useGallery.subscribe(({ selected }, before) => {
    if (selected?.id === before.selected?.id) return;
    if (!selected || !before.selected) return endRush();
    if (timer !== undefined && !isRushing()) usePace.setState({ isRushing: true });
    clearTimeout(timer);
    timer = window.setTimeout(endRush, REST_MS);
  });
}

/** All that has waited catches up at once, and the next step counts as a single one. */
export function endRush(): void {
  clearTimeout(timer);
  timer = undefined;
  if (isRushing()) usePace.setState({ isRushing: false });
}
