import { wrap, type Remote } from 'comlink';
import QuickLRU from 'quick-lru';
import { ipc, type Contents, type Entry } from '../ipc';
import { coalesce } from '../model/coalesce';
import type { Box } from '../ui/fit-image';
import { asRic } from './converter';
import { whenIdleAfter } from '../model/when-idle';
import type { Badge, Thumbnail, ThumbnailWorker } from './thumbnails.worker';

/** An entry whose `stamp` changes whenever its file does. */
export interface FileVersion extends Entry {
  readonly stamp: number;
  /** The RIC that the editor has made of it, to be drawn in place of the file. */
  readonly edited?: Uint8Array;
}

interface Request {
  readonly item: FileVersion;
  readonly box: Box;
  deliver?: (thumbnail: Thumbnail) => void;
}

interface Job {
  readonly request: Request;
  readonly file: Contents;
}

const BATCH_SIZE = 128;
/** A larger file may take long to draw, so it does not hold up the others. */
const MOST_BATCHED_BYTES = 32_768;

/** It holds up to twice this many; a screenful of bits is under 1 kB. */
const cache = new QuickLRU<string, Thumbnail>({ maxSize: 400 });
/** Only cells that are on screen: one that scrolls away before its turn is never read. */
const waiting = new Set<Request>();
/** What the scroll is heading for, which is drawn when nothing on screen waits. */
let ahead: Request[] = [];
/** A long scroll leaves much garbage, which V8 would keep for another half minute. */
const countDrawn = whenIdleAfter(1000, 1000, () => ipc.releaseMemory());

// Drawing happens off the main thread, so that no file, however heavy, holds up scrolling.
let worker: Remote<ThumbnailWorker> | undefined;

function thumbnailWorker(): Remote<ThumbnailWorker> {
  return (worker ??= wrap<ThumbnailWorker>(
    new Worker(new URL('./thumbnails.worker.ts', import.meta.url), { type: 'module' }),
  ));
}

const keyOf = ({ stamp }: FileVersion, { width, height, ratio }: Box): string =>
  `${stamp} ${width} ${height} ${ratio}`;

export function cachedThumbnail(item: FileVersion, box: Box): Thumbnail | undefined {
  return cache.get(keyOf(item, box));
}

/** Delivers the item's thumbnail once it is drawn. Returns what calls that off. */
export function requestThumbnail(item: FileVersion, box: Box, deliver: Request['deliver']): () => void {
  const request: Request = { item, box, deliver };
  waiting.add(request);
  queueMicrotask(drawWaiting);
  return () => {
    request.deliver = undefined;
    waiting.delete(request);
  };
}

/** Fills the cache with these, in place of those asked for before. What is slow to fetch or compile waits to be seen. */
export function drawAhead(items: readonly FileVersion[], box: Box): void {
  ahead = items.filter(({ onDisk, kind }) => onDisk && kind === 'ric').map((item) => ({ item, box }));
  queueMicrotask(drawWaiting);
}

export async function badgesOf(entries: readonly Entry[]): Promise<Badge[][]> {
  const contents = await ipc.readFiles(entries.map(({ id }) => id));
  const files = await Promise.all(entries.map((entry, index) => asRic(entry, contents[index]!)));
  return thumbnailWorker().badgesOf(files.map((file) => ('bytes' in file ? file.bytes : undefined)));
}

const drawWaiting = coalesce(async () => {
  for (let batch = nextBatch(); batch.length > 0; batch = nextBatch()) {
    const contents = await ipc.readFiles(batch.map(({ item }) => item.id));
    const jobs = batch.map((request, index): Job => {
      const { edited } = request.item;
      return { request, file: edited ? { bytes: edited } : contents[index]! };
    });
    await Promise.all([draw(jobs.filter(isQuick)), ...jobs.filter((job) => !isQuick(job)).map(drawAlone)]);
    countDrawn(batch.length);
  }
});

/** Requests for one box. Those that an earlier batch has answered are settled on the way. */
function nextBatch(): Request[] {
  ahead = ahead.filter(({ item, box }) => !cachedThumbnail(item, box));
  for (const request of waiting) {
    const cached = cachedThumbnail(request.item, request.box);
    if (cached && waiting.delete(request)) request.deliver?.(cached);
  }
  const [first] = waiting;
  if (!first) return ahead.splice(0, BATCH_SIZE);
  // What is not on a disk may be on a brick, where one large file would hold up all its batch.
  const batch = [...waiting]
    .filter(({ box }) => box === first.box)
    .slice(0, first.item.onDisk ? BATCH_SIZE : 1);
  for (const request of batch) waiting.delete(request);
  return batch;
}

function isQuick({ request: { item }, file }: Job): boolean {
  return 'problem' in file || (item.kind === 'ric' && file.bytes.length <= MOST_BATCHED_BYTES);
}

async function drawAlone({ request, file }: Job): Promise<void> {
  await draw([{ request, file: request.item.edited ? file : await asRic(request.item, file) }]);
}

async function draw(jobs: readonly Job[]): Promise<void> {
  if (jobs.length === 0) return;
  const { box } = jobs[0]!.request;
  const thumbnails = await thumbnailWorker().thumbnailsOf(
    jobs.map(({ file }) => file),
    box,
  );
  for (const [index, { request }] of jobs.entries()) {
    cache.set(keyOf(request.item, box), thumbnails[index]!);
    request.deliver?.(thumbnails[index]!);
  }
}
