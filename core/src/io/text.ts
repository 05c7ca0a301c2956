import { decodeExactly, LONE_SURROGATES } from './text-encodings.js';

/** Decodes text as people save it, with every line break as "\n". Not in the main entry: it needs `TextDecoder`. */
export function decodeText(input: Uint8Array | string): string {
  return asShown(typeof input === 'string' ? input : decodeExactly(input).text).replace(/^\uFEFF/, '');
}

/** Hides how the lines end, what is no character at all, and the Ctrl+Z with which DOS editors end a file. */
export function asShown(exact: string): string {
  return exact.replace(/\r\n?/g, '\n').replaceAll('\x1a', ' ').replace(LONE_SURROGATES, '\uFFFD');
}
