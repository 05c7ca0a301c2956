const MOST_CODES = 4096;

/** How many pixels the LZW data of a GIF frame holds. `data` starts at the byte that gives the size of its codes. */
export function countGifPixels(data: Uint8Array): number {
  const firstWidth = data[0]! + 1;
  const clear = 1 << data[0]!;
  const lengths = new Uint16Array(MOST_CODES).fill(1);
  let [width, next, previous] = [firstWidth, clear + 2, 0];
  let [bits, bitCount, pixels] = [0, 0, 0];
  for (let block = 1; data[block]; block += data[block]! + 1) {
    for (const byte of data.subarray(block + 1, block + 1 + data[block]!)) {
      bits |= byte << bitCount;
      for (bitCount += 8; bitCount >= width;) {
        const code = bits & ((1 << width) - 1);
        bits >>= width;
        bitCount -= width;
        if (code === clear + 1) return pixels;
        if (code === clear) {
          [width, next, previous] = [firstWidth, clear + 2, 0];
          continue;
        }
        if (previous > 0 && next < MOST_CODES) {
          lengths[next++] = previous + 1;
          if (next >= 1 << width && next < MOST_CODES) width++;
        }
        previous = lengths[code] ?? 1;
        pixels += previous;
      }
    }
  }
  return pixels;
}
