// `ric-core/zip/internal`: like `ric-core/internal`, for helpers that read archives.
export { imagesInArchive } from './archive-images.js';
