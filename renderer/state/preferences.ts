import type { Palette } from 'ric-core';
import { create } from 'zustand';
import { ipc, type Preferences } from '../ipc';
import { PALETTES } from '../work/palettes';

/** Filled by `adoptPreferences` before anything reads it: the defaults belong to the main process. */
export const usePreferences = create<Preferences>(() => ({}) as Preferences);

export function adoptPreferences(preferences: Preferences): void {
  usePreferences.setState(preferences);
}

export function prefer(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  void ipc.savePreferences(usePreferences.getState());
}

export function usePalette(): Palette {
  return PALETTES[usePreferences(({ colours }) => colours)];
}
