// What the frame strip and the Frames menu do.
import type { Animation } from 'ric-core';
import { addFrame, deleteFrame, duplicateFrame, moveFrame, timeFrames } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { frameCount, type Gesture } from '../../state/editing';
import { useTools } from '../tools/settings';
import { editDocument, moveTo, present } from '../draft/runner';

export function isAnimated(): boolean {
  return frameCount() > 1;
}

/** The canvas goes back to the current frame, to show what has become of it. */
function showCurrent(): void {
  useTools.setState(({ playing }) => ({ playing: playing && { ...playing, isOnCanvas: false } }));
}

function editFrames(
  change: (animation: Animation, index: number) => [Animation, number],
  gesture?: Gesture,
): void {
  showCurrent();
  editDocument('animation', change, gesture);
}

export function goToFrame(index: number): void {
  showCurrent();
  moveTo({ page: clamp(index, 0, frameCount() - 1) });
}

export function moveFrameTo(place: number, gesture?: Gesture): void {
  const to = clamp(place, 0, frameCount() - 1);
  editFrames((animation, index) => [moveFrame(animation, index, to), to], gesture);
}

export function setFrameTime(ms: number, which: 'current' | 'all'): void {
  editDocument(
    'animation',
    (animation, index) => {
      if (which === 'all') return [timeFrames(animation, ms)];
      // Typing that ends at the old time leaves no step behind.
      return [animation.frames[index]!.ms === ms ? animation : timeFrames(animation, ms, index)];
    },
    which === 'all' ? undefined : 'time',
  );
}

export function togglePlaying(): void {
  moveTo({});
  useTools.setState(({ playing }) => ({
    playing: playing ? undefined : { frame: present().page, isOnCanvas: true },
  }));
}

const neighbour = (step: number): number => (present().page + step + frameCount()) % frameCount();

export const FRAME_ACTIONS = {
  'add-frame': (): void => editFrames((animation, index) => [addFrame(animation, index), index + 1]),
  'duplicate-frame': (): void =>
    editFrames((animation, index) => [duplicateFrame(animation, index), index + 1]),
  'delete-frame': (): void => editFrames((animation, index) => [deleteFrame(animation, index), index]),
  'previous-frame': (): void => goToFrame(neighbour(-1)),
  'next-frame': (): void => goToFrame(neighbour(1)),
  'frame-earlier': (): void => moveFrameTo(present().page - 1),
  'frame-later': (): void => moveFrameTo(present().page + 1),
  'onion-skin': (): void => useTools.setState(({ showsOnionSkin }) => ({ showsOnionSkin: !showsOnionSkin })),
};
