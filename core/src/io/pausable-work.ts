/** Long work that yields wherever it can be interrupted. */
export type Steps<Result> = Generator<void, Result, void>;

declare function setTimeout(callback: () => void): unknown;

/** Lets the process answer whatever else is waiting. */
export function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export async function withPauses<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await pause();
  }
}
