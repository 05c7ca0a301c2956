/** Decodes text as people save it, with every line break as "\n". Not in the main entry: it needs `TextDecoder`. */
export function decodeText(input: Uint8Array | string): string {
  const text = typeof input === 'string' ? input : decodeBytes(input);
  // DOS editors end a file with Ctrl+Z.
  return text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\x1a', ' ')
    .replace(/^\uFEFF/, '');
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Some legacy code page. Its letters can only be in comments and file names, so the commonest will do.
    const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder('windows-1252').decode(bytes.subarray(hasUtf8Mark ? 3 : 0));
  }
}

/** Goes by the byte-order mark, or else by which half of its code units mostly ASCII text leaves zero. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > head.length / 8) return 'utf-16le';
  return zerosAt(0) > head.length / 8 ? 'utf-16be' : undefined;
}
