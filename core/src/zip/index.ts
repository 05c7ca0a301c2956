export { readZip, ricEntriesOf, type ZipEntry, type ZipOptions } from './read-zip.js';
export { searchArchive, type ArchiveListing, type ArchiveSearchOptions } from './search-archive.js';
