// The engine would hand an APNG to a video program. So each frame is made a PNG of its own.
import type { RgbaImage } from '../draw/rgba.js';
import { dataViewOf } from '../io/bytes.js';
import { LIMITS } from '../limits.js';
import { drawFrame, type Area, type AnimatedImage, type FramePatch } from './animated-image.js';
import { chunksOf, writeChunk, writePng } from './png-chunks.js';

const [HEADER_BYTES, CONTROL_BYTES] = [13, 26];
/** The palette and the transparent colours, which all frames share. */
const MOST_COLOUR_CHUNKS = 2;
const DISPOSAL = ['keep', 'clear', 'restore'] as const;

interface ApngFrame extends Omit<FramePatch, 'paint'> {
  readonly blends: boolean;
  readonly data: Uint8Array[];
}

/** A plain PNG has no patches. */
export function parseApng(png: Uint8Array, decodePng: (png: Uint8Array) => RgbaImage): AnimatedImage {
  let header: Uint8Array = new Uint8Array(HEADER_BYTES);
  let statedFrames = 0;
  const colours: Uint8Array[] = [];
  const frames: ApngFrame[] = [];
  for (const { type, data, whole } of chunksOf(png)) {
    if (type === 'IHDR' && frames.length === 0 && data.length === HEADER_BYTES) header = data;
    else if ((type === 'PLTE' || type === 'tRNS') && colours.length < MOST_COLOUR_CHUNKS) colours.push(whole);
    else if (type === 'acTL' && data.length >= 4) statedFrames = dataViewOf(data).getUint32(0);
    else if (type === 'fcTL' && data.length >= CONTROL_BYTES) {
      if (frames.length > LIMITS.frames) break;
      frames.push(frameOf(dataViewOf(data)));
    } else if (type === 'IDAT' && statedFrames === 0) break;
    // Pixels before the first control are a picture for programs that cannot animate.
    else if (type === 'IDAT') frames.at(-1)?.data.push(data);
    else if (type === 'fdAT') frames.at(-1)?.data.push(data.subarray(4));
  }
  const patches = frames
    .filter(({ data }) => data.length > 0)
    .map(({ blends, data, ...frame }): FramePatch => ({
      ...frame,
      paint: (canvas) =>
        drawFrame(canvas, frame, blends, () => decodePng(pngOf(header, colours, frame, data))),
    }));
  const [width, height] = [dataViewOf(header).getUint32(0), dataViewOf(header).getUint32(4)];
  return { width, height, patches, isCutOff: patches.length < Math.min(statedFrames, LIMITS.frames) };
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

function pngOf(
  header: Uint8Array,
  colours: Uint8Array[],
  { width, height }: Area,
  data: Uint8Array[],
): Uint8Array {
  const ownHeader = new Uint8Array(header);
  dataViewOf(ownHeader).setUint32(0, width);
  dataViewOf(ownHeader).setUint32(4, height);
  return writePng([
    writeChunk('IHDR', ownHeader),
    ...colours,
    ...data.map((part) => writeChunk('IDAT', part)),
    writeChunk('IEND', new Uint8Array()),
  ]);
}
