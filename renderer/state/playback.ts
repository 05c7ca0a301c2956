import type { Parameter } from 'ric-core';
import { animationValues, frameDuration, lengthOf } from 'ric-core/internal';
import { frameAt } from '../model/frame-clock';
import { repeat, stopPlaying, useControls } from './controls';
import { changeInputs, inputsOf, shownPicture, useDocument, type Opened } from './display';
import { select, setLayout, useGallery } from './gallery';
import { selection } from './selection';

const FLIP_MS = 150;

export function setParameter(opened: Opened, index: number, value: number): void {
  changeInputs(opened, ({ values }) => ({ values: { ...values, [index]: value } }));
}

/** Plays an animation's frames, or sweeps any other parameter, in a loop and onward from its value. */
export function playParameter(opened: Opened, parameter: Pick<Parameter, 'index' | 'min' | 'max'>): void {
  const { index } = parameter;
  const frameTimes = index === 0 ? opened.facts.frameTimes : undefined;
  const values = frameTimes ? [...frameTimes.keys()] : animationValues(parameter);
  const times = frameTimes ?? values.map(() => frameDuration(values.length));
  const from = inputsOf(opened).values[index] ?? 0;
  const first = Math.max(
    values.findLastIndex((value) => value <= from),
    0,
  );
  // The clock picks each frame, so a late step delays none that follow.
  const start = performance.now() - lengthOf(times.slice(0, first));
  changeInputs(opened, () => ({ passesNone: false }));
  repeat(index, times[first]!, () => {
    const { frame, msLeft } = frameAt(times, performance.now() - start);
    setParameter(opened, index, values[frame]!);
    return msLeft;
  });
}

export function canPlay(): boolean {
  const facts = shownPicture()?.facts;
  return useGallery.getState().marked.size > 0 || (!facts?.font && facts?.nature.parameters[0] !== undefined);
}

/** Plays the selected files one after another or, if there is only one, its first parameter. */
export function togglePlaying(): void {
  if (useControls.getState().playing !== undefined) return stopPlaying();
  const { layout, marked } = useGallery.getState();
  if (layout === 'overview') setLayout('from-overview');
  if (marked.size > 0)
    return repeat('files', FLIP_MS, () => {
      flip();
      return FLIP_MS;
    });
  const picture = shownPicture()!;
  playParameter(picture, picture.facts.nature.parameters[0]!);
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
