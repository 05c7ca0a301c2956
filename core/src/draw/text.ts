import { requireInteger, RicError } from '../errors.js';
import type { Drawable } from '../format/ops.js';
import { ARGUMENT_COUNT, isFontDescription, Option } from '../format/words.js';
import { Budget } from '../limits.js';
import type { Bitmap } from './bitmap.js';
import { builtInFont } from './built-in-font.js';
import { checkCall, type Call, type View } from './call.js';
import { directionOption } from './text-directions.js';
import { paint, render } from './render.js';

export interface TextStyle {
  /** Where the pen starts. */
  readonly x?: number;
  readonly y?: number;
  /** 0–7, as in `DIRECTIONS`. Defaults to 0, left to right. */
  readonly direction?: number;
  /** Start a new line at the screen's edge. */
  readonly wrap?: boolean;
  /** More `Option` bits, such as invert or xor. */
  readonly options?: number;
}

export interface DrawTextOptions extends TextStyle {
  /** Any RIC font. Defaults to the built-in one. */
  readonly font?: Drawable;
  /** A bitmap to draw on. Without one the result is sized to the text, or is a screen if `wrap` is set. */
  readonly onto?: Bitmap;
}

const QUESTION_MARK = 0x3f;

/** The call that draws `text` with a font. A brick's characters are bytes: any other becomes "?". */
export function textCall(
  text: string,
  { x = 0, y = 0, direction = 0, wrap, options = 0 }: TextStyle = {},
): Call {
  const args = Array.from(text, (character) => {
    const code = character.codePointAt(0)!;
    return code <= 0xff ? code : QUESTION_MARK;
  });
  if (args.length > ARGUMENT_COUNT) {
    const message = `The brick draws at most ${ARGUMENT_COUNT} characters in one call, not ${args.length}.`;
    throw new RicError('invalid-argument', message);
  }
  const flags = directionOption(requireInteger('direction', direction, 0, 7)) | (wrap ? Option.wrap : 0);
  // Like a string on the brick, the list ends in a zero.
  return { x, y, args: [...args, 0], options: options | flags };
}

/** Draws text as the enhanced firmware does, and returns the bitmap that holds it. */
export function drawText(text: string, { font = builtInFont, onto, ...style }: DrawTextOptions = {}): Bitmap {
  if (!font.ops.some(isFontDescription)) {
    throw new RicError('invalid-argument', 'This file is not a font: it has no font description.');
  }
  const call = textCall(text, style);
  const view: View = style.wrap ? 'screen' : 'picture';
  return onto ? paint(font, checkCall(call), view, onto, new Budget()) : render(font, view, call);
}
