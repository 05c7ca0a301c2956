import type { Palette } from 'ric-core';
import { create } from 'zustand';
import { ipc, type Preferences } from '../ipc';
import { PALETTES } from '../model/palettes';

/** Filled by `adoptPreferences` before anything reads it: the defaults belong to the main process. */
export const usePreferences = create<Preferences>(() => ({}) as Preferences);

export function adoptPreferences(preferences: Preferences): void {
  usePreferences.setState(preferences);
}

type Borrower = 'editor' | 'brick';

/** For each borrower, the user's own values of the preferences that it has changed. */
const lent = new Map<Borrower, Partial<Preferences>>();

function ownPreferences(): Preferences {
  return [...lent.values()].reduce<Preferences>(
    (all, own) => ({ ...all, ...own }),
    usePreferences.getState(),
  );
}

export function prefer(changes: Partial<Preferences>): void {
  const before = usePreferences.getState();
  const isStillLent = ([key]: [string, unknown]): boolean =>
    !(key in changes) || changes[key as keyof Preferences] === before[key as keyof Preferences];
  for (const [borrower, own] of lent)
    lent.set(borrower, Object.fromEntries(Object.entries(own).filter(isStillLent)));
  usePreferences.setState(changes);
  void ipc.savePreferences(ownPreferences());
}

/**
 * Changes some preferences without saving that, until this borrower's next call or until the user changes them.
 * No two borrowers change the same one.
 */
export function borrow(borrower: Borrower, change: (own: Preferences) => Partial<Preferences>): void {
  const own = ownPreferences();
  const changes = change(own);
  const returned = lent.get(borrower);
  lent.set(
    borrower,
    Object.fromEntries(Object.keys(changes).map((key) => [key, own[key as keyof Preferences]])),
  );
  usePreferences.setState({ ...returned, ...changes });
}

export function usePalette(): Palette {
  return PALETTES[usePreferences(({ colours }) => colours)];
}
