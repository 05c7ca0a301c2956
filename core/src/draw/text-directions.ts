import { clamp } from './arithmetic.js';
import { SCREEN } from './rect.js';

/** How text runs. Its index in `DIRECTIONS` is stored in bits 6–8 of a call's options. */
export interface Direction {
  /** The constant's name in NXC. */
  readonly nxcName: string;
  readonly vertical: boolean;
  /** Which corner of a glyph lies at the pen; the pen moves away from it. */
  readonly fromRight: boolean;
  readonly fromTop: boolean;
  /** Whether the next line lies at greater (1) or smaller (−1) coordinates. */
  readonly nextLine: 1 | -1;
}

export const DIRECTIONS: readonly Direction[] = [
  { nxcName: 'DRAW_OPT_FONT_DIR_L2RB', vertical: false, fromRight: false, fromTop: false, nextLine: -1 },
  { nxcName: 'DRAW_OPT_FONT_DIR_L2RT', vertical: false, fromRight: false, fromTop: true, nextLine: 1 },
  { nxcName: 'DRAW_OPT_FONT_DIR_R2LB', vertical: false, fromRight: true, fromTop: false, nextLine: -1 },
  { nxcName: 'DRAW_OPT_FONT_DIR_R2LT', vertical: false, fromRight: true, fromTop: true, nextLine: 1 },
  { nxcName: 'DRAW_OPT_FONT_DIR_B2TL', vertical: true, fromRight: false, fromTop: false, nextLine: 1 },
  { nxcName: 'DRAW_OPT_FONT_DIR_B2TR', vertical: true, fromRight: true, fromTop: false, nextLine: -1 },
  { nxcName: 'DRAW_OPT_FONT_DIR_T2BL', vertical: true, fromRight: false, fromTop: true, nextLine: 1 },
  { nxcName: 'DRAW_OPT_FONT_DIR_T2BR', vertical: true, fromRight: true, fromTop: true, nextLine: -1 },
];

const DIRECTION_SHIFT = 6;

export function directionIn(options: number): Direction {
  return DIRECTIONS[(options >> DIRECTION_SHIFT) & 7]!;
}

export function directionOption(direction: number): number {
  return direction << DIRECTION_SHIFT;
}

/** The pen position from which text in this direction fills the screen, given the font's line height. */
export function textOrigin(direction: number, lineHeight: number): { x: number; y: number } {
  const { vertical, fromRight, fromTop } = directionIn(directionOption(direction));
  const x = fromRight ? SCREEN.width - 1 : 0;
  if (vertical) return { x, y: fromTop ? SCREEN.height - 1 : 0 };
  const height = clamp(lineHeight, 1, SCREEN.height);
  return { x, y: fromTop ? height - 1 : SCREEN.height - height };
}
