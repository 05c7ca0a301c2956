import { join } from 'node:path';
import { analyse, argumentsWith, nxcCall, textCall } from 'ric-core';
import { fromByteArray, toCHeader, toNxcArray } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { bytesOf, report, reportBytes } from '../../support/fixtures';
import { scratch, tool } from '../../support/system';

const bytes = reportBytes('font');
const NAMES = [
  '2c.ric',
  'a-b.ric',
  'int.ric',
  'ü */.ric',
  '-.ric',
  '日本.ric',
  'a\n#error x??/.ric',
  'end\\',
  `${'long'.repeat(60)}.ric`,
];
const arrayName = (source: string) => /(\w+)\[\d*\] =/.exec(source)![1];

describe.each([
  ['gcc', 'main.c', '-std=c89'],
  ['g++', 'main.cpp', '-std=c++17'],
])('%s', (compiler, main, standard) => {
  it('compiles headers of any name, and gives back the bytes', { tags: [compiler] }, () => {
    const headers = NAMES.map((name) => toCHeader(bytes, name));
    const includes = headers.map((_, index) => `#include "${index}.h"\n`.repeat(2)).join('');
    const writes = headers
      .map((header) => `fwrite(${arrayName(header)}, 1, sizeof ${arrayName(header)}, stdout);`)
      .join('\n');
    const folder = scratch({
      ...Object.fromEntries(headers.map((header, index) => [`${index}.h`, header])),
      [main]: `#include <stdio.h>\n${includes}int main(void) {\n${writes}\nreturn 0; }\n`,
      [`unused-${main}`]: headers[0],
    });
    tool(
      compiler,
      [standard, '-Wall', '-Wextra', '-pedantic', '-Werror', main, `unused-${main}`, '-o', 'dump'],
      folder,
    );
    expect(tool(join(folder, 'dump'), [])).toEqual(Buffer.concat(NAMES.map(() => bytes)));
  });
});

describe('nbc', { tags: ['nbc'] }, () => {
  function compile(globals: string, body: string) {
    const folder = scratch({ 'a.nxc': `${globals}\ntask main() {\n${body}\n}\n` });
    tool('nbc', ['-EF', '-O=a.rxe', 'a.nxc'], folder);
    return Buffer.from(bytesOf(join(folder, 'a.rxe')));
  }

  it.each(NAMES)('compiles the array for %j into a program that holds the bytes', (name) => {
    const source = toNxcArray(bytes, name);
    expect(compile(source, `GraphicArrayOut(0, 0, ${arrayName(source)});`).includes(Buffer.from(bytes))).toBe(
      true,
    );
  });

  it.each([
    ['plain', { x: 3, y: -4 }, 'GraphicOut(3, -4, "plain.ric");'],
    [
      'frames',
      { args: argumentsWith([[0, 1]]) },
      'int params[] = {1};\nGraphicOutEx(0, 0, "frames.ric", params);',
    ],
    ['frames', { args: [-70_000] }, 'long params[] = {-70000};'],
    ['frames', { args: [] }, 'int params[];'],
    ['font', textCall('AB'), 'FontTextOut(0, 0, "font.ric", "AB");'],
    [
      'font',
      textCall('"é', { direction: 7, wrap: true }),
      'ByteArrayToStr(codes), DRAW_OPT_FONT_DIR_T2BR | DRAW_OPT_FONT_WRAP);',
    ],
  ])('compiles the call for %s.ric', (name, call, expected) => {
    const code = nxcCall(`${name}.ric`, analyse(report(name)), call);
    expect(code).toContain(expected);
    expect(compile('', code).includes(`${name}.ric`)).toBe(true);
  });
});

describe('reading a byte array', () => {
  const list = (spell: (byte: number) => string) => [...bytes].map(spell).join(', ');
  const hex = list((byte) => `0x${byte.toString(16)}`);

  it.each([
    ['our header', toCHeader(bytes, 'ü */.ric')],
    ['our NXC', toNxcArray(bytes, 'a.ric')],
    ["RICcreator's one line", `unsigned char x[] = { ${hex} };`],
    ["BricxCC's, in UTF-16", Buffer.from(`\uFEFFbyte x[] = {\r\n${list(String)},\r\n};`, 'utf16le')],
    [
      'signed and octal numbers',
      `char x[] = {${list((byte) => (byte > 127 ? String(byte - 256) : `0${byte.toString(8)}u`))}};`,
    ],
    [
      'one among others',
      `// byte no[] = {8,0,0,0,0,0,1,0,1,0};\nint a[] = {999, N};\nbyte b[] = {1,2,3};\nbyte c[] = {/* 7, */ ${hex}};`,
    ],
  ])('takes %s', (_, source) => expect(fromByteArray(source)).toEqual(bytes));

  it('says why it cannot', () => {
    expect(() => fromByteArray('int main() {}')).toThrow(/no array of bytes that holds a RIC/);
    expect(() => fromByteArray('byte a[] = {\n 8, 300 };')).toThrow('Line 2, column 5: expected a byte');
    expect(() => fromByteArray('byte a[] = { 8, 0')).toThrow(/end of the file/);
  });
});
