// Turns a text into pixels, in the font and size that the Text tool is set to.
import {
  Bitmap,
  drawText,
  EMPTY_RECT,
  isEmptyRect,
  readFont,
  spell,
  union,
  unlessRefused,
  type Rect,
} from 'ric-core';
import {
  laidDown,
  MEDIUM_CELL,
  mediumLetter,
  movedTo,
  narrowed,
  scaled,
  sideBySide,
} from 'ric-core/edit/internal';
import { capitalHeight } from '../../workers/outline-font';
import type { ToolSettings } from '../settings';

const MEDIUM = 1.5;
export const TEXT_SIZES = [
  { scale: 1, label: 'Small' },
  { scale: MEDIUM, label: 'Medium' },
  { scale: 2, label: 'Large' },
  { scale: 3, label: 'Very large' },
  { scale: 4, label: 'Huge' },
] as const;
const BUILT_IN_HEIGHT = 8;

/** How high the caret is. */
export function lineHeightOf({ font, textScale, outlineFont, textPixels }: ToolSettings): number {
  if (outlineFont) return capitalHeight(textPixels);
  if (!font && textScale === MEDIUM) return MEDIUM_CELL.height;
  return Math.round(textScale * (font ? readFont(font.file)!.height : BUILT_IN_HEIGHT));
}

/** The first line's baseline is at y = 0. Undefined if an installed font has yet to draw some of the letters. */
export function setText(
  settings: ToolSettings,
  text: string,
  paperWidth: number,
  isCentred = false,
): Bitmap | undefined {
  const { outlineFont, textPixels } = settings;
  if (outlineFont && !outlineFont.isPrepared(text, textPixels)) return undefined;
  const height = lineHeightOf(settings);
  const lines = text.split('\n').map((line) => {
    const drawn =
      outlineFont?.draw(line, textPixels) ?? unlessRefused(() => setLine(settings, line, paperWidth));
    // An empty line still shows where the next letter will go.
    return drawn && !isEmptyRect(drawn) ? drawn : new Bitmap({ ...EMPTY_RECT, width: 1, height });
  });
  const widest = Math.max(...lines.map(({ width }) => width));
  const placed = lines.map((line, index) =>
    movedTo(line, {
      x: line.left + (isCentred ? (widest - line.width) >> 1 : 0),
      y: line.bottom - index * (outlineFont ? textPixels : height),
    }),
  );
  const block = unlessRefused(() => new Bitmap(placed.reduce<Rect>(union, EMPTY_RECT)));
  return block
    ? placed.reduce((under, pixels) => laidDown({ under, pixels }), block)
    : new Bitmap(EMPTY_RECT);
}

/** The letters of a line that is too wide for the paper move closer together. */
function setLine({ font, textScale }: ToolSettings, line: string, paperWidth: number): Bitmap {
  const { codes } = spell(line, font?.file);
  const letters = (): Bitmap[] => [...codes].map((code) => drawText(code, { font: font?.file }));
  if (!font && textScale === MEDIUM) {
    const medium = letters().map(mediumLetter);
    return sideBySide(medium.length * MEDIUM_CELL.width > paperWidth ? medium.map(narrowed) : medium);
  }
  const usual = drawText(codes, { font: font?.file });
  const small = usual.width * textScale > paperWidth ? sideBySide(letters().map(narrowed)) : usual;
  const [width, height] = [Math.round(small.width * textScale), Math.round(small.height * textScale)];
  return movedTo(scaled(small, width, height), { x: 0, y: 0 });
}
