import type { Remote } from 'comlink';
import QuickLRU from 'quick-lru';
import type { Contents, Entry, Ipc } from '../ipc';
import { coalesce } from '../model/coalesce';
import type { FileVersion } from '../model/gallery-item';
import { whenIdleAfter } from '../model/when-idle';
import type { Box } from '../ui/fit-image';
import type { Converter } from './converter';
import { connect, type StartThread } from './threads';
import type { Badge, Thumbnail, ThumbnailJobs } from './thumbnails.worker';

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

const keyOf = ({ stamp }: FileVersion, { width, height, ratio }: Box): string =>
  `${stamp} ${width} ${height} ${ratio}`;

function isQuick({ request: { item }, file }: Job): boolean {
  return 'problem' in file || (item.kind === 'ric' && file.bytes.length <= MOST_BATCHED_BYTES);
}

/** Draws thumbnails in a worker, so that no file, however heavy, holds up scrolling. */
export class Thumbnails {
  /** It holds up to twice this many; a screenful of bits is under 1 kB. */
  readonly #cache = new QuickLRU<string, Thumbnail>({ maxSize: 400 });
  /** Only cells that are on screen: one that scrolls away before its turn is never read. */
  readonly #waiting = new Set<Request>();
  /** What the scroll is heading for, which is drawn when nothing on screen waits. */
  #ahead: Request[] = [];
  /** A long scroll leaves much garbage, which V8 would keep for another half minute. */
  readonly #countDrawn = whenIdleAfter(1000, 1000, () => this.ipc.releaseMemory());
  #started: Remote<ThumbnailJobs> | undefined;

  constructor(
    private readonly ipc: Ipc,
    private readonly converter: Converter,
    private readonly startThread: StartThread,
  ) {}

  cached(item: FileVersion, box: Box): Thumbnail | undefined {
    return this.#cache.get(keyOf(item, box));
  }

  /** Delivers the item's thumbnail once it is drawn. Returns what calls that off. */
  request(item: FileVersion, box: Box, deliver: Request['deliver']): () => void {
    const request: Request = { item, box, deliver };
    this.#waiting.add(request);
    queueMicrotask(this.#drawWaiting);
    return () => {
      request.deliver = undefined;
      this.#waiting.delete(request);
    };
  }

  /** Fills the cache with these, in place of those asked for before. What is slow to fetch or compile waits to be seen. */
  drawAhead(items: readonly FileVersion[], box: Box): void {
    this.#ahead = items.filter(({ onDisk, kind }) => onDisk && kind === 'ric').map((item) => ({ item, box }));
    queueMicrotask(this.#drawWaiting);
  }

  async badgesOf(entries: readonly Entry[]): Promise<Badge[][]> {
    const contents = await this.ipc.readFiles(entries.map(({ id }) => id));
    const files = await Promise.all(
      entries.map((entry, index) => this.converter.asRic(entry, contents[index]!)),
    );
    return this.#jobs.badgesOf(files.map((file) => ('bytes' in file ? file.bytes : undefined)));
  }

  get #jobs(): Remote<ThumbnailJobs> {
    return (this.#started ??= connect<ThumbnailJobs>(this.startThread, 'thumbnails').jobs);
  }

  readonly #drawWaiting = coalesce(async () => {
    for (let batch = this.#nextBatch(); batch.length > 0; batch = this.#nextBatch()) {
      const contents = await this.ipc.readFiles(batch.flatMap(({ item }) => (item.edited ? [] : item.id)));
      const jobs = batch.map((request): Job => {
        const { edited } = request.item;
        return { request, file: edited ? { bytes: edited } : contents.shift()! };
      });
      const slow = jobs.filter((job) => !isQuick(job));
      await Promise.all([this.#draw(jobs.filter(isQuick)), ...slow.map((job) => this.#drawAlone(job))]);
      this.#countDrawn(batch.length);
    }
  });

  /** Requests for one box. Those that an earlier batch has answered are settled on the way. */
  #nextBatch(): Request[] {
    const waiting = this.#waiting;
    this.#ahead = this.#ahead.filter(({ item, box }) => !this.cached(item, box));
    for (const request of waiting) {
      const cached = this.cached(request.item, request.box);
      if (cached && waiting.delete(request)) request.deliver?.(cached);
    }
    const [first] = waiting;
    if (!first) return this.#ahead.splice(0, BATCH_SIZE);
    // What is not on a disk may be on a brick, where one large file would hold up all its batch.
    const batch = [...waiting]
      .filter(({ box }) => box === first.box)
      .slice(0, first.item.onDisk ? BATCH_SIZE : 1);
    for (const request of batch) waiting.delete(request);
    return batch;
  }

  async #drawAlone({ request, file }: Job): Promise<void> {
    const ric = request.item.edited ? file : await this.converter.asRic(request.item, file);
    await this.#draw([{ request, file: ric }]);
  }

  async #draw(jobs: readonly Job[]): Promise<void> {
    if (jobs.length === 0) return;
    const { box } = jobs[0]!.request;
    const files = jobs.map(({ file }) => file);
    const thumbnails = await this.#jobs.thumbnailsOf(files, box);
    for (const [index, { request }] of jobs.entries()) {
      this.#cache.set(keyOf(request.item, box), thumbnails[index]!);
      request.deliver?.(thumbnails[index]!);
    }
  }
}
