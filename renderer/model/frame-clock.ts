import { lengthOf } from 'ric-core/internal';

/** The frame that an endless loop shows after `elapsed` milliseconds, and for how much longer. */
export function frameAt(times: readonly number[], elapsed: number): { frame: number; msLeft: number } {
  let frame = 0;
  let msLeft = times[0]! - (elapsed % lengthOf(times));
  while (msLeft <= 0) msLeft += times[++frame]!;
  return { frame, msLeft };
}
