import wasmUrl from '@imagemagick/magick-wasm/magick.wasm?url';
import { loadImageEngine, type ImageEngine } from 'ric-core/image';

/** For a worker: starting it takes a good part of a second. */
export function imageEngine(): Promise<ImageEngine> {
  return loadImageEngine(async () => new Uint8Array(await (await fetch(wasmUrl)).arrayBuffer()));
}
