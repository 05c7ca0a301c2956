// `ric-core/convert/internal`: like `ric-core/internal`, for the steps of an import.
export { bitmapToRic, importImage } from './import-image.js';
