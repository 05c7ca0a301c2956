import type { BatchOptions, BatchResult } from 'ric-core/brick/internal';
import { listed, plural } from 'ric-core/internal';
import type { BrickReport } from '../ipc/contract';
import type { Work } from './session';

interface Named {
  readonly name: string;
}

const MOST_NAMES = 3;
const MOST_REASONS = 3;

/** Shows the progress of a batch of `count` files. */
export function progressOptions({ signal, tell }: Work, doing: string, count: number): BatchOptions<Named> {
  const onProgress = (share: number, { name }: Named, index: number): void =>
    tell({
      text: `${doing} “${name}”${count > 1 ? `, ${index + 1} of ${count}` : ''}…`,
      share: (index + share) / count,
    });
  return { signal, onProgress };
}

/** Names what was not done, and why. Files that failed for one reason share a sentence. */
export function reportOn(
  { sentence, notDone }: BatchResult<Named>,
  ...notes: (string | undefined)[]
): BrickReport {
  const namesByReason = new Map<string, string[]>();
  for (const { item, reason } of notDone)
    namesByReason.set(reason, [...(namesByReason.get(reason) ?? []), `“${item.name}”`]);
  const reasons = [...namesByReason].slice(0, MOST_REASONS).map(([reason, names]) => {
    const more = names.length > MOST_NAMES ? [plural(names.length - MOST_NAMES, 'other')] : [];
    return `${listed([...names.slice(0, MOST_NAMES), ...more])}: ${reason}`;
  });
  return {
    // A reason may end in a path, which would run into the next sentence.
    message: [sentence, ...notes, ...reasons].filter(Boolean).join(' '),
    isComplete: notDone.length === 0,
  };
}
