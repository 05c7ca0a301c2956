import { wrap, type Remote } from 'comlink';
import QuickLRU from 'quick-lru';
import { messageOf } from 'ric-core/internal';
import { ipc, type Contents, type Entry, type Preferences } from '../ipc';
import { coalesce } from '../ui/coalesce';
import type { Box } from '../ui/fit-image';
import { asRic } from './converter';
import { PALETTES } from './palettes';
import { restAfterWork } from './rest-after-work';
import type { Badge, Thumbnail, ThumbnailWorker } from './thumbnail.worker';

export interface Look extends Box {
  readonly colours: Preferences['colours'];
}

/** An entry whose `stamp` changes whenever its file does. */
export interface Stamped extends Entry {
  readonly stamp: number;
  /** The RIC that the editor has made of it, to be drawn in place of the file. */
  readonly edited?: Uint8Array;
}

interface Request {
  readonly item: Stamped;
  readonly look: Look;
  readonly deliver: (thumbnail: Thumbnail) => void;
}

const BATCH_SIZE = 32;

/** It holds up to twice this many; a screenful of pixels is 25 kB. */
const cache = new QuickLRU<string, Thumbnail>({ maxSize: 120 });
/** Only cells that are on screen: one that scrolls away before its turn is never read. */
const waiting = new Map<string, Request>();
/** A long scroll leaves much garbage, which V8 would keep for another half minute. */
const countDrawn = restAfterWork(1000, 1000, () => ipc.releaseMemory());

// Drawing happens off the main thread, so that no file, however heavy, holds up scrolling.
let worker: Remote<ThumbnailWorker> | undefined;

function thumbnailWorker(): Remote<ThumbnailWorker> {
  return (worker ??= wrap<ThumbnailWorker>(
    new Worker(new URL('./thumbnail.worker.ts', import.meta.url), { type: 'module' }),
  ));
}

const keyOf = ({ stamp }: Stamped, { width, ratio, colours }: Look): string =>
  `${stamp} ${width} ${ratio} ${colours}`;

export function cachedThumbnail(item: Stamped, look: Look): Thumbnail | undefined {
  return cache.get(keyOf(item, look));
}

/** Delivers the item's thumbnail once it is drawn. Returns what calls that off. */
export function requestThumbnail(item: Stamped, look: Look, deliver: Request['deliver']): () => void {
  const key = keyOf(item, look);
  let isWanted = true;
  waiting.set(key, { item, look, deliver: (drawn) => isWanted && deliver(drawn) });
  queueMicrotask(drawWaiting);
  return () => {
    isWanted = false;
    waiting.delete(key);
  };
}

export async function badgesOf(entries: readonly Entry[]): Promise<Badge[][]> {
  const contents = await ipc.readFiles(entries.map(({ id }) => id));
  const files = await Promise.all(entries.map((entry, index) => asRic(entry, contents[index]!)));
  return thumbnailWorker().badgesOf(files.map((file) => ('bytes' in file ? file.bytes : undefined)));
}

const drawWaiting = coalesce(async () => {
  while (waiting.size > 0) {
    // What is not on a disk may be on a brick, where one large file would hold up all its batch.
    const [first] = waiting.values();
    const batch = [...waiting].slice(0, first!.item.onDisk ? BATCH_SIZE : 1);
    for (const [key] of batch) waiting.delete(key);
    const contents = await ipc.readFiles(batch.map(([, { item }]) => item.id));
    const sizeOf = (file: Contents): number => ('bytes' in file ? file.bytes.length : 0);
    await Promise.all(
      batch
        .map(([key, request], index) => ({ key, request, file: contents[index]! }))
        // The worker takes them in turn, so a large file goes last.
        .sort((a, b) => sizeOf(a.file) - sizeOf(b.file))
        .map(async ({ key, request, file }) => {
          const thumbnail = await draw(request, file);
          cache.set(key, thumbnail);
          request.deliver(thumbnail);
        }),
    );
    countDrawn(batch.length);
  }
});

async function draw({ item, look }: Request, file: Contents): Promise<Thumbnail> {
  const failure = (description: string): Thumbnail => ({
    caption: 'Cannot be read',
    badges: ['problem'],
    description,
  });
  const ric = item.edited ? { bytes: item.edited } : await asRic(item, file);
  if ('problem' in ric) return failure(ric.problem);
  return thumbnailWorker()
    .drawThumbnail(ric.bytes, look, PALETTES[look.colours])
    .catch((error: unknown) => failure(messageOf(error)));
}
