// Among records, the pixel tools paint through one copy from a sprite. This finds what the user should know of it.
import { useMemo } from 'react';
import { argumentsWith, rectOf, unlessRefused, type Bitmap, type Parameter, type Rect } from 'ric-core';
import { frameParameterOf, sharersOf, copiedPixelsOf, type Sharer } from 'ric-core/edit/internal';
import type { Aim } from '../../model/draft';
import { pictureOf, type Picture } from '../../model/shown';
import { useControls, useDisplay, usePointer } from '../../state/hooks';
import { useEditor, useSettled } from '../context';
import { aimedPixels } from '../draft/paint-target';

export interface Copy {
  readonly area: Rect;
  /** Set while the file has no sprite to paint, so that the first stroke adds one. */
  readonly isBackground: boolean;
  /** Whatever shows the same pixels, and so changes with them. */
  readonly sharers: readonly Sharer[];
  /** Set if a parameter picks what it shows. The neighbour is the frame before, or for the first the one after. */
  readonly frame?: {
    readonly parameter: Parameter;
    readonly value: number;
    readonly number: number;
    readonly neighbour?: Bitmap;
  };
}

/** The copy under the pointer, so that it is known before the first stroke. Undefined for any other document. */
export function useCopy(): Copy | undefined {
  const editor = useEditor();
  const isRecords = useSettled(({ content }) => content.document.kind === 'records');
  const hasMarquee = useSettled(({ marquee }) => marquee !== undefined);
  const picture = useDisplay(({ shown }) => (isRecords ? pictureOf(shown) : undefined));
  const isHeld = useControls(({ isDragging }) => isDragging) || hasMarquee;
  const aim = useSettled((step) => step.aim);
  // A name for the copy that is aimed at, so that the search below is not repeated at every pixel.
  const aimedAt = usePointer(({ pixel }) => {
    const point = (!isHeld && pixel) || aim?.point;
    const area = picture && unlessRefused(() => rectOf(aimedPixels(picture.file, { ...aim, point }).bitmap));
    return JSON.stringify(area);
  });
  return useMemo(() => {
    const point = (!isHeld && editor.pointer.state.pixel) || aim?.point;
    return picture && aimedAt ? unlessRefused(() => copyAt(picture, { ...aim, point })) : undefined;
  }, [editor, picture, aimedAt, isHeld, aim]);
}

function copyAt({ file, facts, scene }: Picture, aim: Aim): Copy {
  const { bitmap, pieces } = aimedPixels(file, aim);
  const [piece] = pieces;
  const copy = { area: rectOf(bitmap), isBackground: !piece, sharers: [] };
  if (!piece) return copy;

  const parameter = facts.nature.parameters.find(
    ({ index }) => index === frameParameterOf(file.ops[piece.record]),
  );
  // The frames of an animation are counted from 1 everywhere in the window.
  const numberOf = (value: number): number => (facts.frameTimes ? value + 1 : value);
  const sharers = sharersOf(file, piece, scene.call, parameter).map((sharer) =>
    sharer.kind === 'frame' ? { ...sharer, name: String(numberOf(Number(sharer.name))) } : sharer,
  );
  const args = scene.call.args ?? argumentsWith([]);
  const value = parameter && args[parameter.index];
  if (!parameter || value === undefined) return { ...copy, sharers };
  const call = {
    ...scene.call,
    args: args.with(parameter.index, value > parameter.min ? value - 1 : value + 1),
  };
  const neighbour = copiedPixelsOf(file, 'picture', call, { record: piece.record }).bitmap;
  return { ...copy, sharers, frame: { parameter, value, number: numberOf(value), neighbour } };
}
