export { loadImageEngine, type DecodedImage, type DecodeOptions, type ImageEngine } from './engine.js';
export type { DrawnGlyph } from './drawn-glyph.js';
