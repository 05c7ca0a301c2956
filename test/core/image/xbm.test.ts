import { imageEngine } from 'ric-core/node';
import { expect, it } from 'vitest';

const engine = await imageEngine();
const SIZE = '#define a_width 10\n#define a_height 2\n';
const xbm = (values: string, type = 'static char a_bits[]', size = SIZE) => `${size}${type} = {${values}};\n`;
const VALUES = '0xf0, 0x01, 0x0a, 0x02';

function rowsOf(text: string) {
  const { data, width } = engine.decode(Buffer.from(text));
  const pixels = Array.from(
    data.filter((_, at) => at % 4 === 0),
    (red) => (red ? '.' : '#'),
  );
  return pixels.join('').match(new RegExp(`.{${width}}`, 'g'));
}

it.each([
  xbm(VALUES),
  xbm('0XF0, 0X01, 0X0A, 0X02,'),
  xbm('240, 1, 012, 0b10'),
  xbm('B11110000, 0x1u, 0xA, 2'),
  xbm('0x01f0, 0x020a', 'static unsigned short a_bits[]'),
  xbm(VALUES, 'const uint8_t a_bits[] PROGMEM'),
  xbm(VALUES, 'static const unsigned char PROGMEM a_bits [2 * 2]'),
  xbm('0xf0, /* 0xff, */ 0x01, // 0xff }\r\n 0x0a, 0x02'),
  xbm(
    VALUES,
    undefined,
    `/* ${'A licence. '.repeat(99)}*/\n#define a_height 2 // rows\n#define a_width 10\n#define a_x_hot 1\n`,
  ),
])('reads %j', (text) => expect(rowsOf(text)).toEqual(['....#####.', '.#.#.....#']));

it.each([
  [xbm('0xf0, 0x01, 0x0a'), 'too few values for 10×2'],
  [xbm('0xf0, 0xg1, 0x0a, 0x02'), '“0xg1” is not a number'],
  [xbm(VALUES, undefined, '#define a_width 99999\n#define a_height 99999\n'), 'image size limit'],
])('names what is wrong with %j', (text, cause) => expect(() => rowsOf(text)).toThrow(cause));
