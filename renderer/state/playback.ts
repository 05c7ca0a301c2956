import type { Parameter } from 'ric-core';
import { animationValues, frameDuration } from 'ric-core/internal';
import { repeat, stopPlaying, useControls } from './controls';
import { changeInputs, inputsOf, shownPicture, useDocument, type Opened } from './document';
import { select, setLayout, useGallery } from './gallery';
import { selection } from './selection';

const FLIP_MS = 150;

export function setParameter(opened: Opened, index: number, value: number): void {
  changeInputs(opened, ({ values }) => ({ values: { ...values, [index]: value } }));
}

/** Sweeps a parameter in a loop, onward from its value, until it is stopped. */
export function playParameter(opened: Opened, parameter: Parameter): void {
  const values = animationValues(parameter);
  const from = inputsOf(opened).values[parameter.index] ?? 0;
  let frame = Math.max(
    values.findIndex((value) => value > from),
    0,
  );
  changeInputs(opened, () => ({ passesNone: false }));
  repeat(parameter.index, frameDuration(values.length), () =>
    setParameter(opened, parameter.index, values[frame++ % values.length]!),
  );
}

export function canPlay(): boolean {
  const study = shownPicture()?.study;
  return useGallery.getState().marked.size > 0 || (!study?.font && study?.nature.parameters[0] !== undefined);
}

/** Plays the selected files one after another or, if there is only one, its first parameter. */
export function togglePlaying(): void {
  if (useControls.getState().playing !== undefined) return stopPlaying();
  const { layout, marked } = useGallery.getState();
  if (layout === 'sheet') setLayout('from-sheet');
  if (marked.size > 0) return repeat('files', FLIP_MS, flip);
  const picture = shownPicture()!;
  playParameter(picture, picture.study.nature.parameters[0]!);
}

function flip(): void {
  const { selected, marked } = useGallery.getState();
  if (marked.size === 0) return stopPlaying();
  // On a slow disk, each file still gets its turn.
  if (useDocument.getState().isLoading) return;
  const files = selection();
  select(files[(files.indexOf(selected!) + 1) % files.length], marked);
}

export function playWhenShown(name: string): void {
  const stop = useDocument.subscribe(({ shown }) => {
    if (shown?.item.name !== name) return;
    stop();
    if (canPlay()) togglePlaying();
  });
}
