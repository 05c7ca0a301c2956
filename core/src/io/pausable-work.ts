/** Long work that yields wherever it can be interrupted. */
export type Steps<Result> = Generator<void, Result, void>;

// Every host has it, but core is compiled without any host's types.
declare function setTimeout(callback: () => void, ms: number): unknown;

/** Lets the process answer whatever else is waiting. */
export function pause(ms = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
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
