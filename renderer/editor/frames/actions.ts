// What the frame strip and the Animate menu do.
import { hasInk, type Animation, type Bitmap, type Rect } from 'ric-core';
import {
  addFrame,
  backAndForth,
  deleteFrame,
  duplicateFrame,
  moveFrame,
  laidDown,
  mapFrames,
  resizeFrames,
  reverseFrames,
  timeFrames,
} from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { frameCountOf, type Gesture } from '../../model/draft';
import type { Editor } from '../context';
import { documentIn, withDocument } from '../draft/content';
import { pickedUp } from '../tools/selection';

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
  const current = clamp(index, 0, frameCount(editor) - 1);
  // A right click on the current frame must keep the selection for its menu.
  if (current !== editor.runner.present.current) editor.runner.moveTo({ current });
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

/** The selection goes along to the copy, so that it can be dragged a step further there. */
function duplicate({ runner, playback }: Editor): void {
  const { marquee, floating } = runner.present;
  playback.freeCanvas();
  runner.edit(({ content: before, current }) => {
    const content = withDocument(before, duplicateFrame(documentIn(before, 'animation'), current));
    const follows = !floating || hasInk(floating.pixels);
    const selection = follows && {
      marquee,
      floating: floating && { ...floating, base: content, typing: undefined },
    };
    return { content, current: current + 1, ...selection };
  });
}

function putOnAllFrames(editor: Editor): void {
  const { pixels, isWhite } = pickedUp(editor);
  const stamp = (under: Bitmap): Bitmap => laidDown({ under, pixels, isWhite });
  if (!editor.runner.editDocument('animation', (animation) => [mapFrames(animation, stamp)])) return;
  editor.notices.confirm(`It is now on all ${frameCount(editor)} frames.`);
  editor.moveFocus('canvas');
}

function goBackAndForth(editor: Editor): void {
  if (frameCount(editor) === 2) editor.notices.confirm('Two frames go back and forth already.');
  else editFrames(editor, (animation, index) => [backAndForth(animation), index]);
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
  'duplicate-frame': duplicate,
  'delete-frame': changing(deleteFrame, 0),
  'previous-frame': goRound(-1),
  'next-frame': goRound(1),
  'frame-earlier': shift(-1),
  'frame-later': shift(1),
  'reverse-frames': (editor: Editor): void =>
    editFrames(editor, (animation, index) => [reverseFrames(animation), animation.frames.length - 1 - index]),
  'back-and-forth': goBackAndForth,
  'put-on-all-frames': putOnAllFrames,
  play: togglePlaying,
};
