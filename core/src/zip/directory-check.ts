import type { Entry } from '@zip.js/zip.js/lib/zip-core-native.js';
import { dataViewOf, tagAt } from '../io/bytes.js';
import { extensionOf } from '../io/file-names.js';

const DIRECTORY_RECORD = { signature: 'PK\x01\x02', length: 46 };
const FILE_HEADER = { signature: 'PK\x03\x04', length: 30, nameLengthAt: 26 };
/** The library's warnings that it began to read the directory elsewhere than the archive says, perhaps past some records. */
const MOVED_DIRECTORY = ['prepended central directory', 'mismatched central directory offset'];
const MOST_NAMES_COMPARED = 100;

/** What the zip library knows once it has listed an archive. */
interface ListedDirectory {
  readonly directoryOffset?: number;
  readonly warnings?: readonly { readonly reason: string }[];
}

/** Notices the damage to an archive's directory that hides files, which the zip library tolerates. */
export class DirectoryCheck {
  #listedBytes = 0;
  #hasWrongName = false;
  readonly #comparedTypes = new Set<string>();

  /** `read` returns fewer bytes at the archive's end. */
  constructor(private readonly read: (position: number, length: number) => Uint8Array) {}

  note({ offset, rawFilename, rawExtraField, rawComment }: Entry): void {
    this.#listedBytes +=
      DIRECTORY_RECORD.length + rawFilename.length + rawExtraField.length + rawComment.length;
    // A damaged name has an ending that no other has, so one look at the disk for each ending finds it.
    const type = typeOf(rawFilename);
    if (this.#comparedTypes.has(type) || this.#comparedTypes.size === MOST_NAMES_COMPARED) return;
    this.#comparedTypes.add(type);
    const ownName = this.#nameInHeaderAt(offset);
    if (ownName && typeOf(ownName) !== type) this.#hasWrongName = true;
  }

  /** Call it after every entry has been noted. */
  hidesFiles({ directoryOffset = 0, warnings = [] }: ListedDirectory): boolean {
    const signatureAt = (position: number): string => tagAt(this.read(position, 4), 0);
    return (
      this.#hasWrongName ||
      signatureAt(directoryOffset + this.#listedBytes) === DIRECTORY_RECORD.signature ||
      (this.#listedBytes === 0 && signatureAt(0) === FILE_HEADER.signature) ||
      warnings.some(({ reason }) => MOVED_DIRECTORY.includes(reason))
    );
  }

  /** Each file's name is stored a second time, before its bytes. */
  #nameInHeaderAt(offset: number): Uint8Array | undefined {
    const header = this.read(offset, FILE_HEADER.length);
    if (header.length < FILE_HEADER.length || tagAt(header, 0) !== FILE_HEADER.signature) return undefined;
    return this.read(offset + header.length, dataViewOf(header).getUint16(FILE_HEADER.nameLengthAt, true));
  }
}

/** The parts of a name that decide whether the file is listed. A sound archive may spell the rest in two encodings. */
function typeOf(rawName: Uint8Array): string {
  const end = String.fromCharCode(...rawName.subarray(-255));
  const isHidden = /(^|\/)\.[^/]*$/.test(end.replaceAll('\\', '/'));
  const extension = extensionOf(end);
  return `${isHidden ? '.' : ''}${/^\w{1,8}$/.test(extension) ? extension : ''}`;
}
