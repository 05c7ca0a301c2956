// The build of pngjs that brings its own zlib, and so runs in a browser too.
declare module 'pngjs/browser.js' {
  const pngjs: typeof import('pngjs');
  export default pngjs;
}

declare module 'bmpimagejs' {
  const bmp: { decode(file: ArrayBuffer): { width: number; height: number; pixels: Uint8ClampedArray } };
  export default bmp;
}
