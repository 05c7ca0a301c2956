import type { Palette } from 'ric-core';
import { create } from 'zustand';
import { ipc, type Preferences } from '../ipc';

/** Filled by `adoptPreferences` before anything reads it: the defaults belong to the main process. */
export const usePreferences = create<Preferences>(() => ({}) as Preferences);

export function adoptPreferences(preferences: Preferences): void {
  usePreferences.setState(preferences);
}

export function prefer(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  void ipc.savePreferences(usePreferences.getState());
}

export const PALETTES: Readonly<Record<Preferences['colours'], Palette>> = {
  plain: { ink: [0, 0, 0], paper: [255, 255, 255] },
  lcd: { ink: [28, 42, 34], paper: [168, 188, 160] },
  inverted: { ink: [255, 255, 255], paper: [0, 0, 0] },
};

export function usePalette(): Palette {
  return PALETTES[usePreferences(({ colours }) => colours)];
}
