import { wrap, type Remote } from 'comlink';
import type { Importer } from './importer.worker';

/** A worker of its own, so that `stop` ends a long decoding at once and frees the engine's memory. */
export function startImporter(): { importer: Remote<Importer>; stop: () => void } {
  const worker = new Worker(new URL('./importer.worker.ts', import.meta.url), { type: 'module' });
  return { importer: wrap<Importer>(worker), stop: () => worker.terminate() };
}
