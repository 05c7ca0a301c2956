import wasmUrl from '@imagemagick/magick-wasm/magick.wasm?url';
import svgWasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url';
import { loadImageEngine, type ImageEngine } from 'ric-core/image';

const reader = (url: string) => async () => new Uint8Array(await (await fetch(url)).arrayBuffer());

/** The font comes as a script of its own, which holds it as a data URL. */
async function readSvgFont(): Promise<Uint8Array> {
  const { default: url } = await import('ric-core/svg-font.ttf?inline');
  const text = atob(url.slice(url.indexOf(',') + 1));
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/** For a worker: starting it takes a good part of a second. */
export function imageEngine(): Promise<ImageEngine> {
  return loadImageEngine(reader(wasmUrl), reader(svgWasmUrl), readSvgFont);
}
