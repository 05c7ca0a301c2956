import { connect } from 'node:net';
import { parseRic } from '../format/parse.js';
import { checkFileSize } from '../limits.js';
import type { IndexedImage } from './plain-png.js';
import { THUMBNAIL_SIZES } from './thumbnail-sizes.js';
import { drawThumbnail } from './thumbnail.js';

const IDLE_MS = 5000;
const HEADER_BYTES = 8;

/**
 * Draws thumbnails for Explorer's handler, which listens on `pipe`, until it hangs up or has nothing more to ask.
 * A message starts with two 32-bit little-endian numbers. A request has the largest side and the file's length, and then
 * the file. An answer has the width and height, and then a byte of grey for each pixel; 0 by 0 means no picture.
 */
export async function serveThumbnails(pipe: string, idleMs: number = IDLE_MS): Promise<number> {
  const socket = connect(pipe);
  let idle: NodeJS.Timeout | undefined;
  let pending = Buffer.alloc(0);
  try {
    for await (const chunk of socket.once('connect', rest)) {
      pending = Buffer.concat([pending, chunk as Buffer]);
      while (pending.length >= HEADER_BYTES) {
        const end = HEADER_BYTES + pending.readUInt32LE(4);
        checkFileSize(end - HEADER_BYTES);
        if (pending.length < end) break;
        socket.write(answer(pending.subarray(HEADER_BYTES, end), pending.readUInt32LE(0)));
        pending = pending.subarray(end);
      }
      rest();
    }
    return 0;
  } catch (error) {
    const report = new (await import('./printing.js')).Report();
    report.fail(pipe, (error as Error).message);
    return report.exitCode;
  } finally {
    clearTimeout(idle);
  }

  function rest(): void {
    clearTimeout(idle);
    // Ends the loop as if the handler had hung up.
    idle = setTimeout(() => socket.push(null), idleMs);
  }
}

function answer(file: Uint8Array, side: number): Buffer {
  try {
    return toMessage(drawThumbnail(parseRic(file), Math.min(side, THUMBNAIL_SIZES.most)));
  } catch {
    // Explorer has no place for a reason: it shows the file's icon.
    return Buffer.alloc(HEADER_BYTES);
  }
}

function toMessage({ width, height, depth, pixels }: IndexedImage): Buffer {
  const message = Buffer.alloc(HEADER_BYTES + width * height);
  message.writeUInt32LE(width, 0);
  message.writeUInt32LE(height, 4);
  const stride = pixels.length / height;
  for (let y = 0, at = HEADER_BYTES; y < height; y++)
    for (let x = 0; x < width; x++, at++) {
      if (depth === 8) message[at] = 255 - pixels[y * stride + x]!;
      else message[at] = pixels[y * stride + (x >> 3)]! & (0x80 >> (x & 7)) ? 0 : 255;
    }
  return message;
}
