/** Undo, as lists of values that share whatever did not change. */
export interface History<Value> {
  readonly past: readonly Value[];
  readonly present: Value;
  readonly future: readonly Value[];
}

const MOST_STEPS = 2000;

export function historyOf<Value>(present: Value): History<Value> {
  return { past: [], present, future: [] };
}

export function withStep<Value>({ past, present }: History<Value>, next: Value): History<Value> {
  return { past: [...past.slice(1 - MOST_STEPS), present], present: next, future: [] };
}

export function undone<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  return past.length === 0
    ? history
    : { past: past.slice(0, -1), present: past.at(-1)!, future: [...future, present] };
}

export function redone<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  return future.length === 0
    ? history
    : { past: [...past, present], present: future.at(-1)!, future: future.slice(0, -1) };
}
