// A PNG with no compression, for thumbnails alone: loading an encoder would take longer than all their other work.

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const ZLIB_HEADER = [0x78, 0x01];
const LARGEST_BLOCK = 0xffff;
const WITH_PALETTE = 3;

export interface IndexedImage {
  readonly width: number;
  readonly height: number;
  /** Bits a pixel. 0 is white, and the highest value black. */
  readonly depth: 1 | 8;
  readonly pixels: Uint8Array;
}

export function plainPng({ width, height, depth, pixels }: IndexedImage): Buffer {
  const stride = pixels.length / height;
  // Each row starts with its filter, which is none.
  const rows = Buffer.alloc((stride + 1) * height);
  for (let row = 0; row < height; row++)
    rows.set(pixels.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  const darkest = 2 ** depth - 1;
  const palette = Array.from(
    { length: 3 * (darkest + 1) },
    (_, at) => 255 - (Math.floor(at / 3) * 255) / darkest,
  );
  return Buffer.concat([
    Buffer.from(SIGNATURE),
    ...chunk('IHDR', Buffer.from([...word(width), ...word(height), depth, WITH_PALETTE, 0, 0, 0])),
    ...chunk('PLTE', Buffer.from(palette)),
    ...chunk('IDAT', stored(rows)),
    ...chunk('IEND', Buffer.alloc(0)),
  ]);
}

const word = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);

function stored(data: Buffer): Buffer {
  const parts: Uint8Array[] = [Buffer.from(ZLIB_HEADER)];
  for (let at = 0; at < data.length; at += LARGEST_BLOCK) {
    const block = data.subarray(at, at + LARGEST_BLOCK);
    const { length } = block;
    parts.push(
      Uint8Array.of(Number(at + length === data.length), length, length >> 8, ~length, ~length >> 8),
      block,
    );
  }
  let [low, high] = [1, 0];
  for (let at = 0; at < data.length; at++) high = (high + (low = (low + data[at]!) % 65521)) % 65521;
  return Buffer.concat([...parts, word((high << 16) | low)]);
}

/** For four bits at a time, since a whole table would take longer to make than it saves. */
const CRC_STEPS = Int32Array.from({ length: 16 }, (_, value) => {
  for (let bit = 0; bit < 4; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function chunk(type: string, data: Buffer): Uint8Array[] {
  const body = Buffer.concat([Buffer.from(type), data]);
  let crc = -1;
  for (let at = 0; at < body.length; at++) {
    crc ^= body[at]!;
    crc = (crc >>> 4) ^ CRC_STEPS[crc & 15]!;
    crc = (crc >>> 4) ^ CRC_STEPS[crc & 15]!;
  }
  return [word(data.length), body, word(~crc)];
}
