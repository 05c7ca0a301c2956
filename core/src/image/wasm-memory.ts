const [HEADER_BYTES, MEMORY_SECTION, PAGE_BYTES] = [8, 5, 65_536];

/** The same WebAssembly module, whose one memory cannot grow past `mostBytes`. Nothing can set that from outside. */
export function withMemoryLimit(wasm: Uint8Array, mostBytes: number): Uint8Array<ArrayBuffer> {
  let at = HEADER_BYTES;
  const readNumber = (): number => {
    const byte = wasm[at++]!;
    return byte & 0x80 ? (byte & 0x7f) + 128 * readNumber() : byte;
  };
  while (at < wasm.length) {
    const start = at;
    const id = wasm[at++];
    const end = readNumber() + at;
    if (id === MEMORY_SECTION) {
      // Past the number of memories, and the flag that says whether there is a maximum.
      at += 2;
      const body = [1, 1, ...numberBytes(readNumber()), ...numberBytes(mostBytes / PAGE_BYTES)];
      const section = [MEMORY_SECTION, body.length, ...body];
      const limited = new Uint8Array(start + section.length + wasm.length - end);
      limited.set(wasm.subarray(0, start));
      limited.set(section, start);
      limited.set(wasm.subarray(end), start + section.length);
      return limited;
    }
    at = end;
  }
  throw new Error('The WebAssembly module has no memory.');
}

function numberBytes(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...numberBytes(value >>> 7)];
}
