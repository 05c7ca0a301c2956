/** One measurement beside its baseline from the same run. */
export interface Figure {
  work: string;
  measured: string;
  baseline: string;
  result: string;
  target: string;
  met: boolean;
}

export const percentile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(Math.floor(values.length * share), values.length - 1)];

export const median = (values: readonly number[]) => percentile(values, 0.5);

/** Runs the contestants in turn, so that a slow spell of the machine falls on all, and gives each one's median. */
export async function inTurns(rounds: number, ...contestants: (() => number | Promise<number>)[]) {
  const results = contestants.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contestant] of contestants.entries()) results[index].push(await contestant());
  }
  return results.map(median);
}

export function timed(work: () => void) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Two times in milliseconds, of which the first may be at most `most` times the second. */
export function timeRatio(
  work: string,
  time: number,
  baseline: string,
  baseTime: number,
  most: number,
): Figure {
  return {
    work,
    measured: `${time.toFixed(0)} ms`,
    baseline: `${baseTime.toFixed(0)} ms, ${baseline}`,
    result: `${(time / baseTime).toFixed(2)}×`,
    target: `≤ ${most}×`,
    met: time <= baseTime * most,
  };
}
