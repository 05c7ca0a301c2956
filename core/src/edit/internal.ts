// `ric-core/edit/internal`: the editor's edits, as pure functions. Like `ric-core/internal`, it is not published.
export * from './brushes.js';
export * from './frames.js';
export * from './handles.js';
export * from './history.js';
export * from './keep-records.js';
export * from './letters.js';
export * from './medium-letters.js';
export * from './records.js';
export * from './rewrite-script.js';
export * from './sharing.js';
export * from './paint-through-copybits.js';
export * from './apply-stroke.js';
export * from './transforms.js';
export { LARGEST_LITERAL } from '../format/words.js';
export { isSameRect } from '../document/bitmaps.js';
