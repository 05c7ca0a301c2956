import { Option } from '../format/words.js';

const CONSTANTS: Record<string, number> = {
  DRAW_OPT_NORMAL: 0,
  DRAW_OPT_LOGICAL_COPY: 0,
  DRAW_OPT_CLEAR_WHOLE_SCREEN: 1,
  DRAW_OPT_CLEAR_EXCEPT_STATUS_SCREEN: 2,
  DRAW_OPT_CLEAR: Option.invert,
  DRAW_OPT_CLEAR_PIXELS: Option.invert,
  DRAW_OPT_INVERT: Option.invert,
  DRAW_OPT_LOGICAL_AND: Option.and,
  DRAW_OPT_LOGICAL_OR: Option.or,
  DRAW_OPT_LOGICAL_XOR: Option.xor,
  DRAW_OPT_FILL_SHAPE: Option.fill,
  DRAW_OPT_POLYGON_POLYLINE: Option.polyline,
  DISPLAY_WIDTH: 100,
  DISPLAY_HEIGHT: 64,
  TRUE: 1,
  FALSE: 0,
  true: 1,
  false: 0,
  ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((line) => [`LCD_LINE${line}`, 64 - 8 * line])),
};

const word = (value: string): string => `(${value}) & 255, (${value}) >> 8`;

/** A parameter in capitals is a list of bytes already; any other is one word. */
function macro(name: string, parameters: string, size?: string, opcode?: number): string {
  const fields = parameters.split(' ').map((field) => (field === field.toUpperCase() ? field : word(field)));
  const header = size === undefined ? [] : [word(size), word(String(opcode))];
  return `#define ${name}(${parameters.replaceAll(' ', ',')}) ${[...header, ...fields].join(', ')}`;
}

/** What NXC and NBC know without being told. As in `nbc`, the counts in a size have no brackets of their own. */
export const BUILT_IN: string = [
  ...Object.entries(CONSTANTS).map(([name, value]) => `#define ${name} ${value}`),
  ...['RICSpriteData', 'RICMapFunction', 'RICPolygonPoints'].map(
    (name) => `#define ${name}(...) __VA_ARGS__`,
  ),
  '#define RICArg(index) ((index) | 0x1000)',
  '#define RICMapArg(slot, index) ((index) | 0x1000 | (((slot) & 15) << 8))',
  macro('RICImgPoint', 'x y'),
  macro('RICImgRect', 'CORNER width height'),
  macro('RICMapElement', 'domain range'),
  macro('RICOpDescription', 'options width height', '8', 0),
  macro('RICOpSprite', 'id rows rowBytes DATA', '8 + (rows * rowBytes) + (rows * rowBytes) % 2', 1),
  macro('RICOpVarMap', 'id count POINTS', '6 + (count * 4)', 2),
  macro('RICOpCopyBits', 'options id SOURCE TARGET', '18', 3),
  macro('RICOpPixel', 'options AT value', '10', 4),
  macro('RICOpLine', 'options FROM TO', '12', 5),
  macro('RICOpRect', 'options AT width height', '12', 6),
  macro('RICOpCircle', 'options AT radius', '10', 7),
  macro('RICOpNumBox', 'options AT value', '10', 8),
  macro('RICOpEllipse', 'options AT radiusX radiusY', '12', 9),
  macro('RICOpPolygon', 'options count POINTS', '6 + (count * 4)', 10),
].join('\n');
