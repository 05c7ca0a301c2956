import wasmUrl from '@imagemagick/magick-wasm/magick.wasm?url';
import svgWasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url';
import { loadImageEngine, type ImageEngine } from 'ric-core/image';
import svgFontUrl from 'ric-core/svg-font.ttf?url';

const reader = (url: string) => async () => new Uint8Array(await (await fetch(url)).arrayBuffer());

/** For a worker: starting it takes a good part of a second. */
export function imageEngine(): Promise<ImageEngine> {
  return loadImageEngine(reader(wasmUrl), reader(svgWasmUrl), reader(svgFontUrl));
}
