// What must hold between two sights of the editor.
import { isDeepStrictEqual as isSame } from 'node:util';
import { parseRic, rectOf, reframe, render, writeDocument, type Frame, type Op } from 'ric-core';
import type { Sight } from './sight';

export class BrokenRule extends Error {}

export function demand(isKept: unknown, rule: string): asserts isKept {
  if (!isKept) throw new BrokenRule(rule);
}

export function checkCanvas(
  { document, file, canvas, current, scene, isPenDown }: Sight,
  isPlaying: boolean,
) {
  // A stroke among records may be sketched with the parameters that it began with.
  if (document.kind === 'records' && isPenDown) return;
  const drawings =
    document.kind === 'records'
      ? [render(file, scene.view ?? 'picture', scene.call)]
      : document.kind === 'font'
        ? document.letters.filter(({ code }) => code === current).map(({ bitmap }) => bitmap)
        : document.frames.filter((_, at) => isPlaying || at === current).map(({ bitmap }) => bitmap);
  demand(
    drawings.some((drawing) => isSame(reframe(drawing, canvas).bits, canvas.bits)),
    'The canvas shows what would be saved',
  );
}

const withoutPixels = (ops: readonly Op[]) =>
  ops.map((op) => (op.type === 'sprite' ? { ...op, data: 0 } : op));
const withoutSprites = (source = '') => source.replace(/sprite\([^)]*\)/g, 'sprite');
const drawingIn = (ops: readonly Op[]) => ops.filter(({ type }) => type !== 'description');
const sizeOf = ({ document }: Sight) => document.kind === 'animation' && rectOf(document.frames[0].bitmap);

/** For an edit of pixels about which nothing was asked. */
export function checkLayout(before: Sight, after: Sight) {
  const { document, file } = before;
  if (isSame(withoutPixels(file.ops), withoutPixels(after.file.ops)))
    return demand(
      before.source === undefined || withoutSprites(before.source) === withoutSprites(after.source),
      "Painting keeps the text of a script's other statements",
    );
  // Among records, the target says what may change.
  if (document.kind === 'records') return;
  const ours = parseRic(writeDocument(document)).ops;
  const types = drawingIn(file.ops).map(({ type }) => type);
  const keepsDescription = isSame(file.ops[0], after.file.ops[0]) || file.ops[0].type !== 'description';
  demand(
    (types.join() === 'sprite,copybits' || isSame(drawingIn(ours), drawingIn(file.ops))) &&
      (keepsDescription || !isSame(sizeOf(before), sizeOf(after)) || isSame(ours, file.ops)),
    "Painting keeps a file's records, or asks",
  );
}

export function checkComments({ source = '' }: Sight, after: Sight) {
  const comments = source.match(/\/[/*].*/g) ?? [];
  demand(
    comments.every((comment) => after.source?.includes(comment)),
    "An edit keeps a script's comments, or asks",
  );
}

const moved = (frames: readonly Frame[], from: number, to: number) =>
  to in frames ? frames.toSpliced(from, 1).toSpliced(to, 0, frames[from]) : frames;

/** What each command makes of the frames. */
export const FRAME_COMMANDS: Record<string, (frames: readonly Frame[], at: number) => readonly Frame[]> = {
  'add-frame'(frames, at) {
    const bitmap = reframe(frames[at].bitmap, frames[at].bitmap);
    bitmap.bits.fill(0);
    return frames.toSpliced(at + 1, 0, { ...frames[at], bitmap });
  },
  'duplicate-frame': (frames, at) => frames.toSpliced(at, 0, frames[at]),
  'delete-frame': (frames, at) => frames.toSpliced(at, 1),
  'frame-earlier': (frames, at) => moved(frames, at, at - 1),
  'frame-later': (frames, at) => moved(frames, at, at + 1),
  'reverse-frames': (frames) => frames.toReversed(),
  'back-and-forth': (frames) => [...frames, ...frames.slice(1, -1).reverse()],
};

export function checkFrames(command: string, before: Sight, after: Sight) {
  // A picture has no time.
  const framesIn = (frames: readonly Frame[]) => (frames.length === 1 ? frames[0].bitmap : frames);
  const [was, now] = [before.document, after.document];
  demand(
    was.kind === 'animation' && now.kind === 'animation'
      ? isSame(framesIn(FRAME_COMMANDS[command](was.frames, before.current)), framesIn(now.frames))
      : before.key === after.key,
    'A command for frames does just what it says',
  );
}
