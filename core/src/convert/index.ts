export { fromByteArray, toCHeader, toNxcArray } from './byte-array.js';
export { decodeImage } from '../decode/decode-image.js';
export { exportFile, type Exported, type ExportSettings } from './export-file.js';
export { sweepFrames, toGif } from './gif.js';
export { imageToBitmap, imageToRic, type ImageImportOptions } from './import-image.js';
export { readAsRic, sniffKind, type ImportOptions } from './read-as-ric.js';
export { toPbm, toPng, toSvg, type ImageOptions } from './still-images.js';
