// `ric-core/node/internal`: like `ric-core/internal`, for helpers that need Node.
export { decodeText } from '../io/text.js';
export { describeFileError, errorCodeOf, SharedFileError } from './file-errors.js';
export { imagesInFolder } from './images-in-folder.js';
export { isFolder } from './search-folder.js';
export { readHead } from './file-source.js';
export { userLocale } from './locale.js';
export { makeFolder } from './flush.js';
export { UnconfirmedWriteError, writeWhole } from './write-whole.js';
export { WriteBatch } from './write-batch.js';
export { rescuedFiles } from './rescued-files.js';
export { ReopenedFile } from './reopened-file.js';
