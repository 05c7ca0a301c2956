// What is under way in the window, its workers and the main process, so that a test can wait for all of it.
import { vi } from 'vitest';

const waiting = new Set<NodeJS.Immediate>();
const slowWork = new Set<Promise<unknown>>();
const errors: unknown[] = [];

export const noteError = (error: unknown) => void errors.push(error);

export function throwErrors() {
  if (errors.length > 0) throw errors.splice(0)[0];
}

/** Runs it in a task of its own, as a real message is: after all microtasks, and in the order of the calls. */
export function later(action: () => void) {
  const task = setImmediate(() => {
    waiting.delete(task);
    try {
      action();
    } catch (error) {
      noteError(error);
    }
  });
  waiting.add(task);
}

export const nextTask = () => new Promise<void>(later);

/** Has `settle` wait for work that takes real time. */
export function track<Result>(work: Promise<Result>) {
  const forget = () => slowWork.delete(ended);
  const ended: Promise<unknown> = work.then(forget, forget);
  slowWork.add(ended);
  return work;
}

export function dropTasks() {
  for (const task of waiting) clearImmediate(task);
  waiting.clear();
  slowWork.clear();
}

/** This is what `vi.dynamicImportSettled` looks at, but only after a real timer, which is too slow for every step. */
function isImporting() {
  const { resolvingModules, evaluatedModules } = (globalThis as any).__vitest_worker__;
  if (resolvingModules.size > 0) return true;
  for (const { promise, evaluated } of evaluatedModules.idToModuleMap.values())
    if (promise && !evaluated) return true;
  return false;
}

/** Resolves when all that is left waits for the user, for the clock or for a `Gate`. */
export async function settle() {
  for (let turns = 0; turns < 1_000_000; turns++) {
    await new Promise((resolve) => setImmediate(resolve));
    if (waiting.size > 0) continue;
    if (slowWork.size > 0) await Promise.race(slowWork);
    else if (isImporting()) await vi.dynamicImportSettled();
    else return throwErrors();
  }
  throw new Error('The window never comes to rest.');
}

/** Lets things through, unless a test holds them back. */
export class Gate {
  #held: (() => void)[] | undefined;

  pass(action: () => void) {
    if (this.#held) this.#held.push(action);
    else action();
  }

  /** Returns what lets them go on, in their order, and settles. */
  hold() {
    this.#held ??= [];
    return () => {
      const held = this.#held ?? [];
      this.#held = undefined;
      for (const action of held) action();
      return settle();
    };
  }
}

export class Gates<Name> {
  readonly #gates = new Map<Name, Gate>();

  of(name: Name) {
    if (!this.#gates.has(name)) this.#gates.set(name, new Gate());
    return this.#gates.get(name)!;
  }
}
