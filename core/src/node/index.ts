export { decodeText } from '../io/text.js';
export { describeFileError, errorCodeOf } from './file-errors.js';
export { FileSink, saveRic, writeFileAtomic, type WriteOptions } from './file-sink.js';
export { FileSource, loadRic, readFileCapped, readFileCappedAsync } from './file-source.js';
export { readImportedImage } from './imported-image.js';
export {
  isFolder,
  MOST_FOUND_FILES,
  searchFolder,
  type FolderListing,
  type SearchOptions,
} from './search-folder.js';
