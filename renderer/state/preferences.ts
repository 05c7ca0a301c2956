import type { Palette } from 'ric-core';
import { create } from 'zustand';
import { ipc, type Preferences } from '../ipc';
import { PALETTES } from '../work/palettes';

/** Filled by `adoptPreferences` before anything reads it: the defaults belong to the main process. */
export const usePreferences = create<Preferences>(() => ({}) as Preferences);

export function adoptPreferences(preferences: Preferences): void {
  usePreferences.setState(preferences);
}

/** The user's own values of the preferences that `borrow` has changed. */
let lent: Partial<Preferences> = {};

export function prefer(changes: Partial<Preferences>): void {
  const before = usePreferences.getState();
  const isStillLent = ([key]: [string, unknown]): boolean =>
    !(key in changes) || changes[key as keyof Preferences] === before[key as keyof Preferences];
  lent = Object.fromEntries(Object.entries(lent).filter(isStillLent));
  usePreferences.setState(changes);
  void ipc.savePreferences({ ...usePreferences.getState(), ...lent });
}

/** Changes some preferences without saving that, until the next call or until the user changes them. */
export function borrow(change: (own: Preferences) => Partial<Preferences>): void {
  const own = { ...usePreferences.getState(), ...lent };
  const changes = change(own);
  lent = Object.fromEntries(Object.keys(changes).map((key) => [key, own[key as keyof Preferences]]));
  usePreferences.setState({ ...own, ...changes });
}

export function usePalette(): Palette {
  return PALETTES[usePreferences(({ colours }) => colours)];
}
