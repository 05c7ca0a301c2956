// Both ends of the link to a worker.
import { expose, wrap, type Endpoint, type Remote } from 'comlink';
import { Bitmap, type Rect } from 'ric-core';

export type WorkerName = 'converter' | 'importer' | 'scenes' | 'thumbnails';
export type StartThread = (name: WorkerName) => Endpoint & { terminate(): void };

/** A running worker. `stop` abandons whatever it is doing, and frees its memory. */
export interface Thread<Jobs> {
  readonly jobs: Remote<Jobs>;
  readonly stop: () => void;
}

export function connect<Jobs>(startThread: StartThread, name: WorkerName): Thread<Jobs> {
  const worker = startThread(name);
  return { jobs: wrap<Jobs>(restoringBitmaps(worker)), stop: () => worker.terminate() };
}

/** Answers the page's calls. Outside a worker it does nothing unless it is given an endpoint. */
export function serve(makeJobs: () => object, endpoint?: Endpoint): void {
  const page = endpoint ?? ('WorkerGlobalScope' in globalThis && (self as unknown as Endpoint));
  if (page) expose(makeJobs(), restoringBitmaps(page));
}

/** A message keeps a bitmap's fields but drops its methods. This listener runs before comlink's, and gives them back. */
function restoringBitmaps(endpoint: Endpoint): Endpoint {
  endpoint.addEventListener('message', (event) => void withBitmaps((event as MessageEvent).data));
  return endpoint;
}

function withBitmaps(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if ('bits' in value && value.bits instanceof Uint8Array)
    return new Bitmap(value as unknown as Rect, value.bits);
  if (value instanceof Map) for (const [key, each] of value) value.set(key, withBitmaps(each));
  else for (const [key, each] of Object.entries(value)) Reflect.set(value, key, withBitmaps(each));
  return value;
}
