// What the frame strip and the Animate menu do.
import type { Animation, Rect } from 'ric-core';
import {
  addFrame,
  deleteFrame,
  duplicateFrame,
  moveFrame,
  resizeFrames,
  timeFrames,
} from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { frameCountOf, type Gesture } from '../../model/draft';
import type { Editor } from '../context';

const frameCount = ({ editing }: Editor): number => frameCountOf(editing.draft);

function editFrames(
  { playback, runner }: Editor,
  change: (animation: Animation, index: number) => [Animation, number],
  gesture?: Gesture,
): void {
  playback.freeCanvas();
  runner.editDocument('animation', change, gesture);
}

export function goToFrame(editor: Editor, index: number): void {
  editor.playback.freeCanvas();
  editor.runner.moveTo({ current: clamp(index, 0, frameCount(editor) - 1) });
}

export function moveFrameTo(editor: Editor, place: number, gesture?: Gesture): void {
  const to = clamp(place, 0, frameCount(editor) - 1);
  editFrames(editor, (animation, index) => [moveFrame(animation, index, to), to], gesture);
}

export function setFrameTime({ runner }: Editor, ms: number, which: 'current' | 'all'): void {
  if (which === 'all') runner.editDocument('animation', (animation) => [timeFrames(animation, ms)]);
  else runner.editDocument('animation', (animation, index) => [timeFrames(animation, ms, index)], 'time');
}

export function resize({ runner }: Editor, size: Pick<Rect, 'width' | 'height'>, stretches: boolean): void {
  runner.editDocument('animation', (animation) => [
    resizeFrames(animation, size.width, size.height, stretches),
  ]);
}

function togglePlaying({ runner, playback }: Editor): void {
  runner.moveTo();
  if (playback.isPlaying) return playback.stop();
  const times = (): number[] => (runner.present.content.document as Animation).frames.map(({ ms }) => ms);
  playback.play(times, runner.present.current);
}

const goRound =
  (step: number) =>
  (editor: Editor): void =>
    goToFrame(editor, (editor.runner.present.current + step + frameCount(editor)) % frameCount(editor));
const shift =
  (step: number) =>
  (editor: Editor): void =>
    moveFrameTo(editor, editor.runner.present.current + step);
const changing =
  (change: (animation: Animation, index: number) => Animation, step: number) =>
  (editor: Editor): void =>
    editFrames(editor, (animation, index) => [change(animation, index), index + step]);

export const FRAME_ACTIONS = {
  'add-frame': changing(addFrame, 1),
  'duplicate-frame': changing(duplicateFrame, 1),
  'delete-frame': changing(deleteFrame, 0),
  'previous-frame': goRound(-1),
  'next-frame': goRound(1),
  'frame-earlier': shift(-1),
  'frame-later': shift(1),
  play: togglePlaying,
};
