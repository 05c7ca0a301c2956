import {
  ARGUMENT_COUNT,
  argumentsWith,
  spell,
  textCall,
  textOrigin,
  type Call,
  type RicFile,
} from 'ric-core';
import type { FileFacts } from './file-facts';

/** What the user passes to a file, as a program on the brick would. */
export interface Inputs {
  /** By parameter index; the others are 0. */
  readonly values: Readonly<Partial<Record<number, number>>>;
  readonly passesNone: boolean;
  readonly x: number;
  readonly y: number;
  /** For a font. While it is empty, sample glyphs are shown. */
  readonly text: string;
  readonly direction: number;
  readonly wrap: boolean;
}

/** How a file is first shown: with its preview's arguments, and a font's pen at the top left. */
export function initialInputs({ preview, font, nature }: FileFacts): Inputs {
  const chosen = preview.choice === 'arguments' ? preview.call?.args : undefined;
  return {
    values: Object.fromEntries(chosen ? nature.parameters.map(({ index }) => [index, chosen[index]]) : []),
    passesNone: false,
    ...(font ? textOrigin(0, font.height) : { x: 0, y: 0 }),
    text: '',
    direction: 0,
    wrap: false,
  };
}

export function callFor(
  file: RicFile,
  { font }: FileFacts,
  { values, passesNone, x, y, text, direction, wrap }: Inputs,
): Call {
  if (font)
    return textCall(spell(text, file, { keepsLacking: true }).codes.slice(0, ARGUMENT_COUNT), {
      x,
      y,
      direction,
      wrap,
    });
  const args = passesNone
    ? []
    : argumentsWith(Object.entries(values).map(([index, value = 0]) => [Number(index), value]));
  return { x, y, args };
}
