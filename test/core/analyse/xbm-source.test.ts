import { guessFormat } from 'ric-core';
import { sniffKind, toCHeader } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { reportBytes } from '../../support/fixtures';

const plain = reportBytes('plain');
const size = '#define a_width 16\n#define a_height 2\n';
const array = (values: unknown = '0XF0, 0x0f, 1, 2,', name = 'a') =>
  `const uint8_t ${name}[] PROGMEM = {\n${values} };\n`;

it.each([
  ['an Arduino array', size + array()],
  ['a long licence', `/* ${'Free to use. '.repeat(200)} */\n${size}static char a_bits[] = {1,2,3,4};`],
  [
    'comments everywhere',
    `\uFEFF// Logo\r\n#define A_HEIGHT 2 // rows\r\n#define A_WIDTH 16\r\n${array('1, 2, /* } */ 3, 4')}`,
  ],
  ['pixels that start like a record', size + array('8, 0, 0, 0')],
  [
    'more pixels than a head holds',
    `#define a_width 800\n#define a_height 50\n${array(Array(5000).fill('0xff'))}`,
  ],
])('takes an XBM with %s for an image', (_, text) => {
  expect([guessFormat(Buffer.from(text)), sniffKind(Buffer.from(text))]).toEqual(['xbm', 'image']);
});

it.each([
  ['an exported header', toCHeader(plain, 'a.ric')],
  ['a RIC with a size', `// Logo\n${size}${array(plain.join())}`],
  [
    'a RIC of just the stated size',
    `#define a_width 8\n#define a_height ${plain.length}\n${array(plain.join())}`,
  ],
  ['a RIC far behind a table', size + array(Array(5000).fill('0xff')) + array(plain.join(), 'b')],
  ['a RIC in macros', size + array() + array('RICOpDescription(0, 8, 2)', 'b')],
  ['an imported RIC', `${size}#import "b.ric"\n${array()}`],
  ['an array with no size', `/* Logo */\n${array()}`],
])('takes %s for source code', (_, text) => {
  expect(guessFormat(Buffer.from(text))).toBe('text');
  expect(sniffKind(Buffer.from(text.replaceAll(' PROGMEM', '')))).toBe('array');
});
