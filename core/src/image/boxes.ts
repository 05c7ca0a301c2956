import { tagAt, dataViewOf } from '../io/bytes.js';
import { LimitCounter } from '../limit-counter.js';

export interface Box {
  readonly type: string;
  readonly content: Uint8Array;
}

/** An AVIF or HEIC is a row of boxes, some of which hold another such row. */
export function boxesOf(bytes: Uint8Array): Box[] {
  const view = dataViewOf(bytes);
  const boxes: Box[] = [];
  for (let at = 0, counter = new LimitCounter('imageChunks'); at + 8 <= bytes.length; counter.add()) {
    const stated = view.getUint32(at);
    // 1 says that a longer number follows, and 0 that the box takes the rest.
    const isLong = stated === 1 && at + 16 <= bytes.length;
    const [head, length] = isLong ? [16, Number(view.getBigUint64(at + 8))] : [8, stated || bytes.length];
    const type = tagAt(bytes, at + 4);
    boxes.push({ type, content: bytes.subarray(at + head, at + length) });
    at += Math.max(length, head);
  }
  return boxes;
}
