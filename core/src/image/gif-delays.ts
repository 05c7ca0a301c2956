const [EXTENSION, FRAME, CONTROL] = [0x21, 0x2c, 0xf9];

/**
 * Each frame's delay in ms, as far as the file is intact. A frame that states none has 0, as in a browser.
 * Both the engine and omggif would give it the delay of the frame before.
 */
export function gifDelays(bytes: Uint8Array): number[] {
  const paletteLength = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const delays: number[] = [];
  let delay = 0;
  for (let at = 13 + paletteLength(bytes[10]); bytes[at] === EXTENSION || bytes[at] === FRAME; at++) {
    if (bytes[at] === FRAME) {
      delays.push(delay);
      delay = 0;
      at += 11 + paletteLength(bytes[at + 9]);
    } else {
      if (bytes[at + 1] === CONTROL) delay = 10 * (bytes[at + 4]! | (bytes[at + 5]! << 8));
      at += 2;
    }
    // Both end in chunks that start with their length.
    while (bytes[at]) at += bytes[at]! + 1;
  }
  return delays;
}
