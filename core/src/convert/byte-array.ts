import { identifyForeign } from '../analyse/identify.js';
import { RicError } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { stemOf } from '../io/file-names.js';
import { decodeText } from '../io/text.js';
import { Tokens } from '../script/tokens.js';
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

/** The bytes of the first array in C or NXC source that holds a RIC. Whole files win over damaged ones. */
export function fromByteArray(source: Uint8Array | string): Uint8Array {
  const tokens = new Tokens(decodeText(source));
  let damaged: Uint8Array | undefined;
  let firstMistake: RicError | undefined;
  while (tokens.peek().kind !== 'end') {
    if (tokens.next().text !== '=' || !tokens.accept('{')) continue;
    const bytes = readElements(tokens);
    if (bytes instanceof RicError) {
      firstMistake ??= bytes;
      continue;
    }
    const file = parseRic(bytes);
    if (identifyForeign(file)) continue;
    if (file.tail.length === 0) return bytes;
    damaged ??= bytes;
  }
  if (damaged) return damaged;
  throw (
    firstMistake ??
    new RicError('bad-source', 'This source code has no array of bytes that holds a RIC picture.')
  );
}

function readElements(tokens: Tokens): Uint8Array | RicError {
  const bytes: number[] = [];
  while (!tokens.accept('}')) {
    const negative = tokens.accept('-');
    const value = numberIn(tokens.peek().text);
    if (!(value <= (negative ? 128 : 255))) return tokens.expected('a byte written as a plain number');
    bytes.push(negative ? -value : value);
    tokens.next();
    if (!tokens.accept(',') && tokens.peek().text !== '}') return tokens.expected('"," or "}"');
  }
  return Uint8Array.from(bytes);
}

function numberIn(text: string): number {
  const digits = /^(0x[\da-f]+|0b[01]+|\d+)[ul]*$/i.exec(text)?.[1] ?? 'NaN';
  return Number(/^0\d/.test(digits) ? `0o${digits}` : digits);
}
