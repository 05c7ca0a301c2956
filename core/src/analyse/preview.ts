import { hasInk, inkBounds, paste, reframe, spriteBitmap } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { argumentsWith, type Call } from '../draw/call.js';
import { textOrigin } from '../draw/text-directions.js';
import { EMPTY_RECT, intersection, SCREEN } from '../draw/rect.js';
import { renderPicture, renderScreen } from '../draw/render.js';
import { textCall } from '../draw/text.js';
import { unlessRefused } from '../errors.js';
import type { Drawable } from '../format/ops.js';
import { LIMITS } from '../limits.js';
import { readFont, sampleText } from './font.js';
import { findParameters, sweepValues, type Parameter } from './parameters.js';

/**
 * `default`: the drawing at all-zero arguments. `screen`: its part on the screen, the whole being over a
 * limit. `glyphs`: a font's sample text. `arguments`: a drawing with arguments chosen to show something.
 * `sprites`: the file's sprites side by side. `blank`: there is no ink to show.
 */
export type PreviewChoice = 'default' | 'screen' | 'glyphs' | 'arguments' | 'sprites' | 'blank';

export interface Preview {
  readonly choice: PreviewChoice;
  readonly bitmap: Bitmap;
  /** For `glyphs` and `arguments`, the call that draws it. */
  readonly call?: Call;
}

/** What to tell someone who sees a preview in place of the drawing. */
export const PREVIEW_NOTES: Readonly<Record<PreviewChoice, string>> = {
  default: 'Showing the drawing with every parameter at 0.',
  screen: 'The whole picture is too large, so only the screen is shown.',
  glyphs: 'A font draws nothing until it gets text, so sample glyphs are shown.',
  arguments: 'With every parameter at 0 this file is blank, so values that show something were chosen.',
  sprites: 'Nothing copies these sprites to the screen; they are shown as stored.',
  blank: 'There is nothing black to show.',
};

/** The picture that best shows what a file holds, on the enhanced firmware. It never throws for content. */
export function preview(file: Drawable): Preview {
  for (const attempt of [withGlyphs, byDefault, onScreen, withArguments, asSprites]) {
    const found = unlessRefused(() => attempt(file));
    if (found && hasInk(found.bitmap)) return found;
  }
  return { choice: 'blank', bitmap: new Bitmap(EMPTY_RECT) };
}

function byDefault(file: Drawable): Preview {
  return { choice: 'default', bitmap: renderPicture(file) };
}

function onScreen(file: Drawable): Preview {
  return { choice: 'screen', bitmap: renderScreen(file) };
}

function withGlyphs(file: Drawable): Preview | undefined {
  const font = readFont(file);
  if (!font) return undefined;
  const lineHeight = Math.max(font.height, ...font.glyphs.map(({ bitmap }) => bitmap.height));
  const call = textCall(sampleText(font), { ...textOrigin(0, lineHeight), wrap: true });
  const screen = renderScreen(file, call);
  const { left, bottom, width, height } = inkBounds(screen);
  const margined = { left: left - 1, bottom: bottom - 1, width: width + 2, height: height + 2 };
  return { choice: 'glyphs', bitmap: reframe(screen, intersection(margined, SCREEN)), call };
}

const SWEPT_PARAMETERS = 4;
const SWEPT_VALUES = 64;
const ATTEMPT_WORK_LIMIT = Math.floor(LIMITS.work / (SWEPT_PARAMETERS * SWEPT_VALUES));
const LETTER_A = 65;

function withArguments(file: Drawable): Preview | undefined {
  for (const args of candidateArguments(findParameters(file))) {
    const bitmap = renderPicture(file, { args, workLimit: ATTEMPT_WORK_LIMIT });
    if (hasInk(bitmap)) return { choice: 'arguments', bitmap, call: { args } };
  }
  return undefined;
}

function* candidateArguments(parameters: readonly Parameter[]): Generator<number[]> {
  if (parameters.length === 0) return;
  const choose = (value: (parameter: Parameter) => number): number[] =>
    argumentsWith(parameters.map((parameter) => [parameter.index, value(parameter)]));

  yield choose(likelyValue);
  yield choose(({ min, max }) => Math.round((min + max) / 2));
  for (const swept of parameters.slice(0, SWEPT_PARAMETERS)) {
    for (const value of sweepValues(swept, SWEPT_VALUES)) {
      yield choose((parameter) => (parameter === swept ? value : likelyValue(parameter)));
    }
  }
}

/** A size of zero shows nothing, so sizes start at their largest. */
function likelyValue({ min, max, uses, isCharacter }: Parameter): number {
  if (isCharacter && min <= LETTER_A && LETTER_A <= max) return LETTER_A;
  return uses.some(({ field }) => /^(width|height|radius)/.test(field)) ? max : min;
}

const MOST_SPRITES = 64;
const SPRITE_GAP = 2;

/** Lays the sprites out in rows, top-aligned, as wide as the screen or the widest of them. */
function asSprites({ ops }: Drawable): Preview {
  const sprites = ops
    .filter((op) => op.type === 'sprite')
    .slice(0, MOST_SPRITES)
    .map(spriteBitmap);
  const rowWidth = Math.max(SCREEN.width, ...sprites.map(({ width }) => width));
  const places: { sprite: Bitmap; x: number; down: number }[] = [];
  let x = 0;
  let down = 0;
  let width = 0;
  let height = 0;
  for (const sprite of sprites) {
    if (x + sprite.width > rowWidth) [x, down] = [0, height + SPRITE_GAP];
    places.push({ sprite, x, down });
    width = Math.max(width, x + sprite.width);
    height = Math.max(height, down + sprite.height);
    x += sprite.width + SPRITE_GAP;
  }
  const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
  for (const place of places) paste(bitmap, place.sprite, place.x, height - place.down - place.sprite.height);
  return { choice: 'sprites', bitmap };
}
