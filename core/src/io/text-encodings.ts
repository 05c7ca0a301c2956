// Between bytes and text without loss: whatever the bytes were, `encode(text)` gives them back.

import { dataViewOf } from './bytes.js';

export interface ExactText {
  /** Without the byte-order mark. A byte that is not UTF-8 in a UTF-8 file is a lone surrogate. */
  readonly text: string;
  /** The file names no encoding and is not Unicode, so only its ASCII is certain. */
  readonly isGuessed: boolean;
  /** In the same encoding, with the same mark. A character that it lacks becomes "?". */
  readonly encode: (text: string) => Uint8Array;
}

export const LONE_SURROGATES: RegExp = /\p{Surrogate}/gu;
const STRAY_BASE = 0xdc00;
const QUESTION_MARK = 0x3f;

export function decodeExactly(bytes: Uint8Array): ExactText {
  const order = utf16Order(bytes);
  const whole = order ? fromUtf16(bytes, order === 'little') : (fromUtf8(bytes) ?? fromCodePage(bytes));
  const mark = /^\uFEFF*/.exec(whole.text)![0];
  return { ...whole, text: whole.text.slice(mark.length), encode: (text) => whole.encode(mark + text) };
}

/** Goes by the byte-order mark, or else by which half of its code units mostly ASCII text leaves zero. */
function utf16Order(bytes: Uint8Array): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const head = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > head.length / 8) return 'little';
  return zerosAt(0) > head.length / 8 ? 'big' : undefined;
}

/** An odd byte at the end is no text, and stays at the end. */
function fromUtf16(bytes: Uint8Array, isLittle: boolean): ExactText {
  const view = dataViewOf(bytes);
  const units = new Uint16Array(bytes.length >> 1).map((_, index) => view.getUint16(index * 2, isLittle));
  const oddByte = bytes.subarray(units.length * 2);
  const encode = (text: string): Uint8Array => {
    const out = new Uint8Array(text.length * 2 + oddByte.length);
    const outView = new DataView(out.buffer);
    for (let at = 0; at < text.length; at++) outView.setUint16(at * 2, text.charCodeAt(at), isLittle);
    out.set(oddByte, text.length * 2);
    return out;
  };
  return { text: stringOf(units), isGuessed: false, encode };
}

const utf8 = (bytes: Uint8Array): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

/** A well-formed character beyond ASCII, in a string of one byte a character (table 3-7 of Unicode). */
const SEQUENCE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]/;
const SEQUENCE_OR_STRAY = new RegExp(`${SEQUENCE.source}|[\\x80-\\xff]`, 'g');

/** Code pages form UTF-8 sequences only by chance, so it is one of them where stray bytes are the majority. */
function fromUtf8(bytes: Uint8Array): ExactText | undefined {
  const plain = utf8(bytes);
  if (!plain.includes('\uFFFD')) return { text: plain, isGuessed: false, encode: toUtf8 };
  const strays: number[] = [];
  let sequences = 0;
  for (const { 0: found, index } of stringOf(bytes).matchAll(SEQUENCE_OR_STRAY)) {
    if (found.length === 1) strays.push(index);
    else sequences++;
  }
  if (strays.length > sequences) return undefined;
  let [text, start] = ['', 0];
  for (const at of strays) {
    text += utf8(bytes.subarray(start, at)) + String.fromCharCode(STRAY_BASE + bytes[at]!);
    start = at + 1;
  }
  return { text: text + utf8(bytes.subarray(start)), isGuessed: false, encode: toUtf8 };
}

function toUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const out = new Uint8Array(text.length * 3);
  let [start, length] = [0, 0];
  for (const { index } of text.matchAll(LONE_SURROGATES)) {
    length += encoder.encodeInto(text.slice(start, index), out.subarray(length)).written;
    out[length++] = text.charCodeAt(index) - STRAY_BASE;
    start = index + 1;
  }
  length += encoder.encodeInto(text.slice(start), out.subarray(length)).written;
  return out.slice(0, length);
}

/** Its letters can only be in comments and file names, so the commonest will do. That one has a character for every byte. */
function fromCodePage(bytes: Uint8Array): ExactText {
  const decoder = new TextDecoder('windows-1252');
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const byteOf = new Map(Array.from(decoder.decode(everyByte), (character, byte) => [character, byte]));
  const mark = bytes.subarray(0, bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
  const encode = (text: string): Uint8Array => {
    const out = new Uint8Array(mark.length + text.length);
    out.set(mark);
    let length = mark.length;
    for (const character of text) out[length++] = byteOf.get(character) ?? QUESTION_MARK;
    return out.slice(0, length);
  };
  return { text: decoder.decode(bytes.subarray(mark.length)), isGuessed: true, encode };
}

function stringOf(units: Uint8Array | Uint16Array): string {
  const AT_ONCE = 8192;
  let text = '';
  for (let at = 0; at < units.length; at += AT_ONCE)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + AT_ONCE)) as string;
  return text;
}
