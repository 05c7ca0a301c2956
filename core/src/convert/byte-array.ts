import { stemOf } from '../io/file-names.js';
import { hex } from '../wording.js';

const BYTES_PER_LINE = 12;
const LONGEST_NAME = 48;

/** A header for C and C++ with the file's exact bytes, in an array named `ric_<name>`. */
export function toCHeader(bytes: Uint8Array, fileName: string): string {
  const name = identifierFor(fileName);
  // With the content in the guard, two pictures of one name clash loudly instead of hiding each other.
  const guard = `${name.toUpperCase()}_${hex(checksum(bytes), 8)}_H`;
  return `${commentFor(bytes, fileName)}
#ifndef ${guard}
#define ${guard}

#ifdef __GNUC__
__attribute__((unused))
#endif
static const unsigned char ${name}[${bytes.length}] = {
${byteLines(bytes)}
};

#endif
`;
}

/** An NXC array for `GraphicArrayOut`, with the file's exact bytes. */
export function toNxcArray(bytes: Uint8Array, fileName: string): string {
  const name = identifierFor(fileName);
  return `${commentFor(bytes, fileName)}
/* Draw it with GraphicArrayOut(0, 0, ${name}); */
byte ${name}[] = {
${byteLines(bytes)}
};
`;
}

/** The prefix keeps a name clear of keywords and of leading digits. */
function identifierFor(fileName: string): string {
  const ascii = stemOf(fileName).replace(/[^ -~]/gu, (character) => `u${hex(character.codePointAt(0)!, 4)}`);
  return `ric_${ascii.slice(0, LONGEST_NAME)}`
    .replace(/[^a-z\d]+/gi, '_')
    .replace(/_$/, '')
    .replace(/^ric$/, 'ric_picture');
}

/** Only characters that cannot end a comment, continue a line or form a trigraph. */
function commentFor(bytes: Uint8Array, fileName: string): string {
  return `/* ${fileName.replace(/[^\w .,()+~-]/gu, '_')}: a RIC picture for the NXT, ${bytes.length} bytes. */`;
}

function byteLines(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_PER_LINE) {
    lines.push(
      `  ${Array.from(bytes.subarray(start, start + BYTES_PER_LINE), (byte) => `0x${hex(byte, 2)}`).join(', ')}`,
    );
  }
  return lines.join(',\n');
}

function checksum(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => (Math.imul(sum, 31) + byte) >>> 0, 0);
}
