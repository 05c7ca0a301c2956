import { messageOf } from '../errors.js';
import { plural } from '../wording.js';
import type { Brick } from './brick.js';
import type { TransferOptions } from './files.js';

/** What became of a batch of files. */
export interface BatchResult<Item> {
  readonly done: readonly Item[];
  readonly notDone: readonly { readonly item: Item; readonly reason: string }[];
  /** Such as "Sent 99 of 120 files. 21 were not sent." */
  readonly sentence: string;
}

export interface BatchOptions<Item> {
  readonly signal?: TransferOptions['signal'];
  /** Gets the share of this one item that is done. */
  readonly onProgress?: (share: number, item: Item, index: number) => void;
  /** Called as each item ends, with the reason if it was not done. */
  readonly onEnd?: (item: Item, reason?: string) => void;
  readonly explain?: (error: unknown) => string;
}

/** Does `work` for each item. One that fails does not stop the others, unless the brick is gone. */
export async function doEach<Item>(
  brick: Brick,
  verb: 'Sent' | 'Copied' | 'Deleted' | 'Restored',
  items: readonly Item[],
  work: (item: Item, transfer: TransferOptions) => Promise<void>,
  { signal, onProgress, onEnd, explain = messageOf }: BatchOptions<Item> = {},
): Promise<BatchResult<Item>> {
  const done: Item[] = [];
  const notDone: { item: Item; reason: string }[] = [];
  for (const [index, item] of items.entries()) {
    const transfer = { signal, onProgress: (share: number) => onProgress?.(share, item, index) };
    const reason =
      signal?.aborted || !brick.isConnected
        ? 'It was not tried.'
        : await work(item, transfer).then(() => undefined, explain);
    if (reason === undefined) done.push(item);
    else notDone.push({ item, reason });
    onEnd?.(item, reason);
  }
  const all = plural(items.length, 'file');
  const rest = `${notDone.length} ${notDone.length === 1 ? 'was' : 'were'} not ${verb.toLowerCase()}`;
  const sentence = notDone.length === 0 ? `${verb} ${all}.` : `${verb} ${done.length} of ${all}. ${rest}.`;
  return { done, notDone, sentence };
}
