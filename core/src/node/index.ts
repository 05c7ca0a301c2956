export { FileSink, saveRic, writeFileAtomic, type WriteOptions } from './file-sink.js';
export { FileSource, loadRic, readFileCapped, readFileCappedAsync } from './file-source.js';
export { keepOnDisk } from './rescued-files.js';
export { openSerialLink } from './serial-link.js';
export { listUsbBricks, openUsbLink, type UsbBrick } from './usb-link.js';
export { imageEngine } from './image-engine.js';
export { readImportedFile, readImportedImage } from './read-script-import.js';
export { MOST_FOUND_FILES, searchFolder, type FolderListing, type SearchOptions } from './search-folder.js';

// Helpers of our own app that were released. They keep working; the list never grows.
export {
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  decodeText,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  describeFileError,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  errorCodeOf,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  isFolder,
} from './internal.js';
