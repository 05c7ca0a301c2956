export {
  fromByteArray,
  picturesInProgram,
  type ProgramOptions,
  type ProgramPicture,
} from '../program/pictures.js';
export { importFile, type FileImportOptions } from './import-file.js';
export { toCHeader, toNxcArray } from './byte-array.js';
export { decodeImage } from '../decode/decode-image.js';
export { exportFile, type Exported, type ExportSettings } from './export-file.js';
export { sweepFrames, toGif, type GifOptions } from './gif.js';
export { nxcLoop } from '../analyse/nxc-program.js';
export { imageToBitmap, imageToRic, importImages, type ImportedImages } from './import-image.js';
export type { Crop, ImageImportOptions } from './import-options.js';
export { bitmapToRic, framesToRic } from './make-ric.js';
export { suggestOptions } from './suggest.js';
export { readAsRic, type ImportOptions } from './read-as-ric.js';
export { sniffKind } from './sniff.js';
export { toBmp, toPbm, toPng, toRgf, toSvg, type ImageOptions } from './still-images.js';
