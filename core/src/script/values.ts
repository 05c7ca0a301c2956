import { ARGUMENT_COUNT, LAST_SLOT, referenceIn, referenceWord } from '../format/words.js';
import { hex } from '../wording.js';
import type { Tokens } from './tokens.js';

export function readNumber(tokens: Tokens, name: string, max = 0xffff): number {
  const match = /^(?:(\d+)|(?:0x|\$)([\da-f]+))$/i.exec(tokens.peek().text);
  const value = match?.[1] ? Number(match[1]) : parseInt(match?.[2] ?? '', 16);
  if (!(value <= max)) throw tokens.expected(`a number from 0 to ${max} for ${name}`);
  tokens.next();
  return value;
}

/** A number, `arg(i)` or `maparg(m, i)`, as its stored word. */
export function readValue(tokens: Tokens, name: string): number {
  const mapped = tokens.accept('maparg');
  if (!mapped && !tokens.accept('arg')) return readNumber(tokens, name);
  tokens.expect('(');
  const slot = mapped ? readNumber(tokens, "the varmap's id", LAST_SLOT) : 0;
  if (mapped) tokens.expect(',', 'and the number of the parameter');
  const index = readNumber(tokens, 'the parameter', ARGUMENT_COUNT - 1);
  tokens.expect(')');
  return referenceWord({ index, slot });
}

/** The text that `readValue` turns back into exactly this word. */
export function spellValue(word: number): string {
  const reference = referenceIn(word);
  if (!reference) return String(word);
  if (referenceWord(reference) !== word || reference.slot > LAST_SLOT) return `0x${hex(word, 4)}`;
  return reference.slot === 0 ? `arg(${reference.index})` : `maparg(${reference.slot}, ${reference.index})`;
}

/** One row of a sprite: hex with an even number of digits, or bits padded to whole bytes. */
export function readRow(tokens: Tokens): Uint8Array {
  const match = /^(?:([01]+)|(?:0x|\$)([\da-f]+))$/i.exec(tokens.peek().text);
  const [, bits, digits = ''] = match ?? [];
  if (!match) throw tokens.expected('a row of pixels, such as 0xF0 or 0110');
  if (digits.length % 2 === 1) throw tokens.expected('an even number of hex digits');
  tokens.next();
  const [text, perByte, radix] = bits ? [bits, 8, 2] : [digits, 2, 16];
  const row = new Uint8Array(Math.ceil(text.length / perByte));
  for (let at = 0; at < row.length; at++)
    row[at] = parseInt(text.slice(at * perByte, (at + 1) * perByte).padEnd(perByte, '0'), radix);
  return row;
}

/** Narrow sprites are spelt in bits, in which the picture can be seen. */
export function spellRow(row: Uint8Array): string {
  if (row.length <= 4) return Array.from(row, (byte) => byte.toString(2).padStart(8, '0')).join('');
  return `0x${Array.from(row, (byte) => hex(byte, 2)).join('')}`;
}
