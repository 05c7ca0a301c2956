const MOST_CODES = 4096;
const WIDEST_CODE = 12;

/**
 * Fills `pixels` with the colour numbers in the LZW data of a GIF frame, and returns how many there were. `data`
 * starts at the byte that gives the size of its codes.
 */
export function unpackGifPixels(data: Uint8Array, pixels: Uint8Array): number {
  const firstWidth = data[0]! + 1;
  if (!(firstWidth <= WIDEST_CODE)) return 0;
  const clear = 1 << data[0]!;
  // A code stands for a run of the pixels that are unpacked already.
  const [starts, lengths] = [new Int32Array(MOST_CODES), new Int32Array(MOST_CODES)];
  let [width, next, lastLength] = [firstWidth, clear + 2, 0];
  let [bits, bitCount, filled] = [0, 0, 0];
  for (let at = 1, blockEnd = 1; filled < pixels.length;) {
    while (bitCount < width) {
      if (at === blockEnd && data[at]) blockEnd += data[at++]! + 1;
      if (at >= Math.min(blockEnd, data.length)) return filled;
      bits |= data[at++]! << bitCount;
      bitCount += 8;
    }
    const code = bits & ((1 << width) - 1);
    bits >>= width;
    bitCount -= width;
    if (code === clear) {
      [width, next, lastLength] = [firstWidth, clear + 2, 0];
      continue;
    }
    if (lastLength > 0 && next < MOST_CODES) {
      starts[next] = filled - lastLength;
      lengths[next++] = lastLength + 1;
      if (next >= 1 << width && width < WIDEST_CODE) width++;
    }
    if (code === clear + 1 || code >= next) break;
    if (code < clear) {
      pixels[filled++] = code;
      lastLength = 1;
    } else {
      lastLength = Math.min(lengths[code]!, pixels.length - filled);
      for (let from = starts[code]!, end = filled + lastLength; filled < end;)
        pixels[filled++] = pixels[from++]!;
    }
  }
  return filled;
}
