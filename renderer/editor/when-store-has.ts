import type { StoreApi } from 'zustand';

/** Resolves as soon as `find` gives something, now or after a change of the store. */
export function whenStoreHas<State, Found>(
  store: StoreApi<State>,
  find: (state: State) => Found | undefined,
): Promise<Found> {
  return new Promise((resolve) => {
    const check = (state: State): void => {
      const found = find(state);
      if (found === undefined) return;
      stop();
      resolve(found);
    };
    const stop = store.subscribe(check);
    check(store.getState());
  });
}
