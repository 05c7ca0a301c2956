export { parseCharacters } from './characters.js';
export { makeFont, type FontOptions, type MadeFont } from './make-font.js';
export type { FontWeight } from './font-weight.js';
