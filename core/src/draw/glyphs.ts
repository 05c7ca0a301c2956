import type { DescriptionOp } from '../format/ops.js';
import { ARGUMENT_COUNT, FONT_SLOTS, Option } from '../format/words.js';
import { BUILT_IN_CELL, builtInGlyphRow, builtInSprite } from './built-in-font.js';
import { directionIn } from './text-directions.js';
import { SCREEN, type Rect } from './rect.js';
import type { Scope } from './arguments-and-slots.js';
import type { Surface } from './surface.js';

/** Where a character's glyph lies in the font's sprite. */
export function glyphRect(scope: Scope, code: number): Rect {
  return {
    left: scope.mapped(FONT_SLOTS.x, code),
    bottom: scope.mapped(FONT_SLOTS.y, code),
    width: scope.mapped(FONT_SLOTS.width, code),
    height: scope.mapped(FONT_SLOTS.height, code),
  };
}

/** Draws the call's arguments as text, with the font that the slots hold. */
export function drawGlyphs(surface: Surface, scope: Scope, font: DescriptionOp, onScreen: boolean): void {
  const { args, options, x: startX, y: startY } = scope.call;
  const sprite = scope.sprite(FONT_SLOTS.sprite);
  if (!sprite) return;
  const { vertical, fromRight, fromTop, nextLine } = directionIn(options);
  const wraps = onScreen && (options & Option.wrap) !== 0;

  let x = startX;
  let y = startY;
  for (let index = 0; index < Math.min(args.length, ARGUMENT_COUNT) && args[index] !== 0; index++) {
    const { left, bottom, width, height } = glyphRect(scope, args[index]!);
    if (wraps && vertical && (fromTop ? y - height < 0 : y + height > SCREEN.height)) {
      y = startY;
      x += nextLine * Math.min(font.width, SCREEN.width);
    } else if (wraps && !vertical && (fromRight ? x - width < 0 : x + width > SCREEN.width)) {
      x = startX;
      y += nextLine * Math.min(font.height, SCREEN.height);
    }
    const glyphX = fromRight ? x - width + 1 : x;
    const glyphY = fromTop ? y - height + 1 : y;
    surface.blit(sprite, left, bottom, width, height, glyphX, glyphY, options);
    if (vertical) y += fromTop ? -height : height;
    else x += fromRight ? -width : width;
  }
}

/** Draws `value` in decimal with the brick's own digits, leaving out those that would pass `rightEdge`. */
export function drawDigits(
  surface: Surface,
  value: number,
  x: number,
  y: number,
  rightEdge: number,
  options: number,
): void {
  const { width, height } = BUILT_IN_CELL;
  const digits = String(value);
  for (let index = 0; index < digits.length && x + width <= rightEdge; index++, x += width) {
    surface.blit(builtInSprite, 0, builtInGlyphRow(digits.charCodeAt(index)), width, height, x, y, options);
  }
}
