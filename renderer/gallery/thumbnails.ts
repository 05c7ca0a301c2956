import { wrap, type Remote } from 'comlink';
import QuickLRU from 'quick-lru';
import { useEffect, useState } from 'react';
import { messageOf } from 'ric-core/internal';
import { PALETTES } from '../app/preferences';
import { asRic } from '../convert/converter';
import { ipc, type Contents, type Preferences } from '../ipc';
import { coalesce } from '../ui/coalesce';
import type { Box } from '../ui/fit-image';
import { restAfterWork } from './rest-after-work';
import type { Item } from './store';
import type { Thumbnail, ThumbnailWorker } from './thumbnail.worker';

export interface Look extends Box {
  readonly colours: Preferences['colours'];
}

interface Request {
  readonly item: Item;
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

/** The item's thumbnail once it is ready. After a change, the old one stays until the new one is. */
export function useThumbnail(item: Item, look: Look): Thumbnail | undefined {
  const key = `${item.stamp} ${look.width} ${look.ratio} ${look.colours}`;
  const [thumbnail, setThumbnail] = useState(() => cache.get(key));
  useEffect(() => {
    const cached = cache.get(key);
    if (cached) return setThumbnail(cached);
    let isWanted = true;
    waiting.set(key, { item, look, deliver: (drawn) => isWanted && setThumbnail(drawn) });
    queueMicrotask(drawWaiting);
    return () => {
      isWanted = false;
      waiting.delete(key);
    };
  }, [key, item, look]);
  return thumbnail;
}

const drawWaiting = coalesce(async () => {
  while (waiting.size > 0) {
    const batch = [...waiting].slice(0, BATCH_SIZE);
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
  const ric = await asRic(item, file);
  if ('problem' in ric) return failure(ric.problem);
  return thumbnailWorker()(ric.bytes, look, PALETTES[look.colours]).catch((error: unknown) =>
    failure(messageOf(error)),
  );
}
