import { createRequire } from 'node:module';

/** The app's bundler replaces this file, since the app has no node_modules. */
export function engineFile(): string {
  return createRequire(import.meta.url).resolve('@imagemagick/magick-wasm/magick.wasm');
}

export function svgEngineFile(): string {
  return createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm');
}

export function svgFontFile(): string {
  return createRequire(import.meta.url).resolve('ric-core/svg-font.ttf');
}
