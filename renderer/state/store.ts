import { createStore, type StoreApi } from 'zustand/vanilla';

/** State that only its subclass can change. Views subscribe to it; other stores never do. */
export class Store<State extends object> {
  readonly view: Pick<StoreApi<State>, 'getState' | 'getInitialState' | 'subscribe'>;
  protected readonly set: (changes: Partial<State>) => void;

  /** `onChange` runs after each change, once the views have been told. */
  constructor(initial: State, onChange?: (before: State) => void) {
    const store = createStore(() => initial);
    this.view = store;
    this.set = (changes) => {
      const before = store.getState();
      store.setState(changes);
      onChange?.(before);
    };
  }

  get state(): State {
    return this.view.getState();
  }

  /** Resolves as soon as `find` gives something, now or after a change. */
  until<Found>(find: (state: State) => Found | undefined | false): Promise<Found> {
    return new Promise((resolve) => {
      const check = (state: State): void => {
        const found = find(state);
        if (found === undefined || found === false) return;
        stop();
        resolve(found);
      };
      const stop = this.view.subscribe(check);
      check(this.state);
    });
  }
}

/** Plain values that someone reports or chooses, and whose change has no effect but to be shown. */
export class Values<State extends object> extends Store<State> {
  put(changes: Partial<State>): void {
    this.set(changes);
  }
}
