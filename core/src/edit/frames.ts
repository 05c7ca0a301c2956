// Each edit returns the same animation if nothing changes, and shares the frames that it does not touch.
import { animationOf } from '../document/animation.js';
import { distinctBitmaps, isSameBitmap, isSameRect, oncePerBitmap } from '../document/bitmaps.js';
import type { Animation, Frame } from '../document/document.js';
import { checkAnimationWritable, checkFramesFit } from '../document/write-animation.js';
import { inkBounds, paste, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { intersection, SCREEN, union, type Rect } from '../draw/rect.js';
import { RicError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { resized } from './transforms.js';

/** A file cannot draw left of or below (0, 0). */
const DRAWABLE: Rect = { left: 0, bottom: 0, width: LIMITS.pictureSide, height: LIMITS.pictureSide };

/** Where one can paint: the screen, united with the picture. */
export function paperOf(animation: Animation): Rect {
  return union(SCREEN, frameAt(animation, 0).bitmap);
}

/** Lays `painted`, of any rectangle, over a frame. Ink outside the outline grows all frames; white there does not. */
export function paintFrame(animation: Animation, index: number, painted: Bitmap): Animation {
  const frame = frameAt(animation, index);
  const ink = inkBounds(reframe(painted, intersection(painted, DRAWABLE)));
  const bitmap = reframe(frame.bitmap, union(frame.bitmap, ink));
  paste(bitmap, painted, painted.left, painted.bottom);
  if (isSameBitmap(bitmap, frame.bitmap)) return animation;

  const grow = oncePerBitmap((each) => reframe(each, bitmap));
  const others = isSameRect(bitmap, frame.bitmap)
    ? animation.frames
    : animation.frames.map((each) => ({ ...each, bitmap: grow(each.bitmap) }));
  return withFrames(animation, others.with(index, { ...frame, bitmap }));
}

/** A blank frame, with the time of the one that it follows. */
export function addFrame(animation: Animation, after: number): Animation {
  const { bitmap, ms } = frameAt(animation, after);
  return insertFrame(animation, after, { bitmap: new Bitmap(bitmap), ms });
}

export function duplicateFrame(animation: Animation, index: number): Animation {
  return insertFrame(animation, index, { ...frameAt(animation, index) });
}

export function deleteFrame(animation: Animation, index: number): Animation {
  frameAt(animation, index);
  if (animation.frames.length === 1)
    throw new RicError('invalid-argument', 'The only frame cannot be deleted.');
  return withFrames(animation, animation.frames.toSpliced(index, 1));
}

/** Afterwards the frame has the index `to`. */
export function moveFrame(animation: Animation, from: number, to: number): Animation {
  frameAt(animation, to);
  return withFrames(
    animation,
    animation.frames.toSpliced(from, 1).toSpliced(to, 0, frameAt(animation, from)),
  );
}

export function reverseFrames(animation: Animation): Animation {
  return withFrames(animation, animation.frames.toReversed());
}

/** Adds the way back. The first and the last frame are not repeated, or the loop would pause at them. */
export function backAndForth(animation: Animation): Animation {
  return withFrames(animation, [...animation.frames, ...animation.frames.slice(1, -1).toReversed()]);
}

/** Without an index, all frames get the time. */
export function timeFrames(animation: Animation, ms: number, index?: number): Animation {
  if (index !== undefined) frameAt(animation, index);
  const frames = animation.frames.map((frame, at) =>
    at === (index ?? at) && frame.ms !== ms ? { ...frame, ms } : frame,
  );
  return withFrames(animation, frames);
}

/** Changes every frame alike, as resizing, cropping and scaling do. The results give the new rectangle. */
export function mapFrames(animation: Animation, change: (bitmap: Bitmap) => Bitmap): Animation {
  const changed = animationOf(animation.frames.map(({ bitmap }) => bitmap).map(oncePerBitmap(change)));
  const frames = animation.frames.map((frame, at) => {
    const { bitmap } = changed.frames[at]!;
    return isSameBitmap(bitmap, frame.bitmap) ? frame : { ...frame, bitmap };
  });
  return withFrames(animation, frames);
}

/** A size that no file can hold is refused before any pixel is touched. */
export function resizeFrames(
  animation: Animation,
  width: number,
  height: number,
  stretches: boolean,
): Animation {
  const bitmaps = animation.frames.map(({ bitmap }) => bitmap);
  checkFramesFit({ ...SCREEN, width, height }, bitmaps.length, () => distinctBitmaps(bitmaps).stored.length);
  return mapFrames(animation, (bitmap) => resized(bitmap, width, height, stretches));
}

function insertFrame(animation: Animation, after: number, frame: Frame): Animation {
  if (animation.frames.length >= LIMITS.frames)
    throw new RicError('picture-size-limit', `An animation can have ${LIMITS.frames} frames at most.`);
  return withFrames(animation, animation.frames.toSpliced(after + 1, 0, frame));
}

function frameAt({ frames }: Animation, index: number): Frame {
  const frame = frames[index];
  if (!frame) throw new RicError('invalid-argument', `There is no frame ${index + 1}.`);
  return frame;
}

/** Refuses an edit whose result could not be saved. */
function withFrames(animation: Animation, frames: readonly Frame[]): Animation {
  if (
    frames.length === animation.frames.length &&
    frames.every((frame, at) => frame === animation.frames[at])
  )
    return animation;
  const edited = { ...animation, frames };
  checkAnimationWritable(edited);
  return edited;
}
