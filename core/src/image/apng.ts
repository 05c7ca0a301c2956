// The engine would hand an APNG to a video program. So each frame is made a PNG of its own, and they are laid out here.
import type { RgbaImage } from '../draw/rgba.js';
import { LIMITS } from '../limits.js';
import { chunksOf, viewOf, writeChunk, writePng } from './png-chunks.js';

const CONTROL_BYTES = 26;
const DISPOSAL = ['keep', 'clear', 'restore'] as const;

interface ApngFrame {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
  readonly ms: number;
  readonly disposal: (typeof DISPOSAL)[number];
  readonly blends: boolean;
  readonly data: Uint8Array[];
}

export interface Apng {
  readonly header: Uint8Array;
  /** The palette and the transparent colours, which all frames share. */
  readonly colours: readonly Uint8Array[];
  /** None for a plain PNG. They stop just past `LIMITS.frames`. */
  readonly frames: readonly ApngFrame[];
  readonly statedFrames: number;
}

export function parseApng(png: Uint8Array): Apng {
  let header: Uint8Array = new Uint8Array(13);
  let statedFrames = 0;
  const colours: Uint8Array[] = [];
  const frames: ApngFrame[] = [];
  for (const { type, data, whole } of chunksOf(png)) {
    if (type === 'IHDR' && frames.length === 0) header = data;
    else if (type === 'PLTE' || type === 'tRNS') colours.push(whole);
    else if (type === 'acTL' && data.length >= 4) statedFrames = viewOf(data).getUint32(0);
    else if (type === 'fcTL' && data.length >= CONTROL_BYTES) {
      if (frames.length > LIMITS.frames) break;
      frames.push(frameOf(viewOf(data)));
    } else if (type === 'IDAT' && statedFrames === 0) break;
    // Pixels before the first control are a picture for programs that cannot animate.
    else if (type === 'IDAT') frames.at(-1)?.data.push(data);
    else if (type === 'fdAT') frames.at(-1)?.data.push(data.subarray(4));
  }
  return { header, colours, statedFrames, frames: frames.filter(({ data }) => data.length > 0) };
}

function frameOf(control: DataView): ApngFrame {
  return {
    width: control.getUint32(4),
    height: control.getUint32(8),
    x: control.getUint32(12),
    y: control.getUint32(16),
    ms: (1000 * control.getUint16(20)) / (control.getUint16(22) || 100),
    disposal: DISPOSAL[control.getUint8(24)] ?? 'keep',
    blends: control.getUint8(25) === 1,
    data: [],
  };
}

/** Each frame as it is seen. The canvas is drawn on again, so copy what you keep. */
export function* playApng(
  apng: Apng,
  decodePng: (png: Uint8Array) => RgbaImage,
): Generator<{ canvas: RgbaImage; ms: number }> {
  const [width, height] = [viewOf(apng.header).getUint32(0), viewOf(apng.header).getUint32(4)];
  if (apng.frames.some((frame) => frame.x + frame.width > width || frame.y + frame.height > height))
    throw new Error('a frame lies outside the image');
  const data = new Uint8ClampedArray(width * height * 4);
  for (const frame of apng.frames) {
    const before = frame.disposal === 'restore' ? data.slice() : undefined;
    const pixels = decodePng(pngOf(apng, frame)).data;
    const rowBytes = frame.width * 4;
    const rows = Array.from({ length: frame.height }, (_, row) => ((frame.y + row) * width + frame.x) * 4);
    for (const [row, start] of rows.entries()) {
      const source = pixels.subarray(row * rowBytes, (row + 1) * rowBytes);
      if (frame.blends) blend(source, data.subarray(start));
      else data.set(source, start);
    }
    yield { canvas: { width, height, data }, ms: frame.ms };
    if (before) data.set(before);
    if (frame.disposal === 'clear') for (const start of rows) data.fill(0, start, start + rowBytes);
  }
}

function pngOf({ header, colours }: Apng, { width, height, data }: ApngFrame): Uint8Array {
  const ownHeader = new Uint8Array(header);
  viewOf(ownHeader).setUint32(0, width);
  viewOf(ownHeader).setUint32(4, height);
  return writePng([
    writeChunk('IHDR', ownHeader),
    ...colours,
    ...data.map((part) => writeChunk('IDAT', part)),
    writeChunk('IEND', new Uint8Array()),
  ]);
}

function blend(source: RgbaImage['data'], target: Uint8ClampedArray): void {
  for (let at = 0; at < source.length; at += 4) {
    const over = source[at + 3]!;
    if (over === 0) continue;
    const under = (target[at + 3]! * (255 - over)) / 255;
    for (let channel = at; channel < at + 3; channel++)
      target[channel] = (source[channel]! * over + target[channel]! * under) / (over + under);
    target[at + 3] = over + under;
  }
}
