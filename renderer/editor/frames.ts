import { argumentsWith, unlessRefused, type Bitmap, type Parameter, type RicFile } from 'ric-core';
import { frameParameterOf, sheetOf, type Sheet } from 'ric-core/edit/internal';
import type { Picture } from '../state/document';

/** More frames than this are not searched for equal ones. */
const MOST_COMPARED = 256;

export interface Frame {
  readonly parameter: Parameter;
  readonly value: number;
  /** The one before, or for the first the one after. */
  readonly neighbour?: Bitmap;
  /** The other frames that show these very pixels, and so change with them. */
  readonly twins: readonly number[];
}

/** Undefined unless a parameter picks what the sheet shows. */
export function frameOf(
  file: RicFile,
  { pieces: [piece] }: Sheet,
  { study, scene }: Picture,
): Frame | undefined {
  const index = piece && frameParameterOf(file.ops[piece.record]);
  const parameter = study.nature.parameters.find((each) => each.index === index);
  const args = scene.call.args ?? argumentsWith([]);
  if (!piece || !parameter || parameter.index >= args.length) return undefined;
  const { min, max } = parameter;
  const value = args[parameter.index]!;
  const sheetAt = (frame: number): Sheet | undefined =>
    unlessRefused(() =>
      sheetOf(
        file,
        'picture',
        { ...scene.call, args: args.with(parameter.index, frame) },
        { record: piece.record },
      ),
    );
  const isTwin = (frame: number): boolean => {
    const other = frame === value ? undefined : sheetAt(frame)?.pieces[0];
    return (
      other?.sprite === piece.sprite && other.source.x === piece.source.x && other.source.y === piece.source.y
    );
  };
  const count = max - min < MOST_COMPARED ? max - min + 1 : 0;
  return {
    parameter,
    value,
    neighbour: sheetAt(value > min ? value - 1 : value + 1)?.bitmap,
    twins: Array.from({ length: count }, (_, step) => min + step).filter(isTwin),
  };
}
