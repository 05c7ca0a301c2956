// `ric-core/convert/internal`: like `ric-core/internal`, for the steps of an import.
export { numberedStems } from './numbered-names.js';
export { fullAreaOf } from './crop-and-place.js';
export { decodedImage, encodedImage, type ImageSource } from './image-source.js';
export { importFrames, importToPaste, readFirstFrame, SourceError } from './import-frames.js';
export type { ImportedFrames } from './import-frames.js';
export { likelyCell } from './likely-cell.js';
export { filesForNxtG } from './nxt-g.js';
export { plainPictureOf } from './plain-picture.js';
export { framesOfRic } from './ric-frames.js';
export { snappedToCells, type Cell } from './sheet-cells.js';
export { sheetOfFrames } from './sheet-of-frames.js';
export { fileOfEachFrame, stepToFit } from './split-or-drop-frames.js';
