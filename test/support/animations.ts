import { Bitmap, drawText, writeDocument } from 'ric-core';

/** An animation with one letter on each frame. */
export function lettered(letters: string, times: number[]) {
  const paper = () => new Bitmap({ left: 0, bottom: 0, width: 8, height: 8 });
  const frames = [...letters].map((letter, at) => ({
    bitmap: drawText(letter, { onto: paper() }),
    ms: times[at],
  }));
  return { bitmaps: frames.map(({ bitmap }) => bitmap), bytes: writeDocument({ kind: 'animation', frames }) };
}
