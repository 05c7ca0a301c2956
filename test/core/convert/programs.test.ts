import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { fromByteArray, picturesInProgram } from 'ric-core/convert';
import { compileScript } from 'ric-core/script';
import { describe, expect, it } from 'vitest';
import { SEEDED } from '../../support/arbitraries';
import { bytesOf, INPUTS, reportBytes } from '../../support/fixtures';
import { ricInProcess, scratch, tool } from '../../support/system';

const PRELUDE = `#define W 37
#define SUM 2+3
#define HALF 7/2
#define TWICE(x) \\
  ((x) * 2)
#if defined(W) && W > 40
#define H 1
#else
#define H 21 // a comment
#endif
const int C = 9;
`;

const small = fc.oneof(
  fc.nat(60).map(String),
  fc.constantFrom('W', 'H', 'C', 'SUM', 'HALF', 'TWICE(H)', '0x1F', '010', "'A'", 'LCD_LINE2'),
);
const operator = fc.constantFrom('+', '|', '&', '^');
const number = fc.oneof(
  small,
  fc.tuple(small, operator, small).map((parts) => parts.join(' ')),
  fc
    .tuple(small, fc.constantFrom('*', '/', '%', '<<', '>>'), fc.integer({ min: 1, max: 5 }))
    .map((parts) => parts.join('')),
  fc.constantFrom('233*13%2', '211%7%3', '232>>7<<2', '64>>1>>1', '200/13%4'),
  fc.tuple(small, small, small).map(([a, b, c]) => `(${a} + ${b}) / 2 * 3 - ${c}`),
);
const value = fc.oneof(
  number,
  fc.nat(255).map((index) => `RICArg(${index})`),
  fc.tuple(fc.nat(10), fc.nat(15)).map((parts) => `RICMapArg(${parts})`),
);
const call = (name: string, ...parts: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...parts).map((all) => `${name}(${all.join(', ')})`);
const options = fc
  .subarray(['NORMAL', 'INVERT', 'LOGICAL_XOR', 'FILL_SHAPE', 'POLYGON_POLYLINE'], { minLength: 1 })
  .chain((names) =>
    fc.constantFrom('|', ' + ').map((joint) => names.map((name) => `DRAW_OPT_${name}`).join(joint)),
  );
const point = call('RICImgPoint', value, value);
const list = (item: fc.Arbitrary<unknown>) => fc.array(item, { minLength: 3, maxLength: 5 });
const record = fc.oneof(
  call('RICOpDescription', fc.constant(0), number, number),
  list(fc.nat(255)).map(
    (rows) => `RICOpSprite(1, ${rows.length}, 1, RICSpriteData(${rows}))${rows.length % 2 ? ', 0' : ''}`,
  ),
  list(call('RICMapElement', number, number)).map(
    (all) => `RICOpVarMap(2, ${all.length}, RICMapFunction(${all}))`,
  ),
  list(point).map((all) => `RICOpPolygon(0, ${all.length}, RICPolygonPoints(${all}))`),
  call('RICOpCopyBits', options, value, call('RICImgRect', point, value, value), point),
  call('RICOpLine', options, point, point),
  ...['Pixel', 'NumBox', 'Circle'].map((name) => call(`RICOp${name}`, options, point, value)),
  ...['Rect', 'Ellipse'].map((name) => call(`RICOp${name}`, options, point, value, value)),
  fc.constant('8, 0, 0, 0, 0, 0, 100, 0, 64, 0'),
);

describe('nbc', { tags: ['nbc'] }, () => {
  /** The arrays in its listing, by name. */
  function compiled(files: Record<string, string | Uint8Array>) {
    const folder = scratch(files);
    tool('nbc', ['-EF', '-L=listing', Object.keys(files)[0]], folder);
    const arrays = readFileSync(join(folder, 'listing'), 'utf8').matchAll(/^(pic\d+)\tu?byte\[\]\t(.*)/gm);
    return Object.fromEntries(
      [...arrays].map(([, name, bytes]) => [name, Uint8Array.from(bytes.split(','), Number)]),
    );
  }
  const ours = (source: string, readImport?: any) =>
    Object.fromEntries(
      picturesInProgram(source, { readImport }).map(({ name, bytes, error }: any) => [name, bytes ?? error]),
    );

  it('makes the same bytes of generated programs', () => {
    const pictures = fc.sample(fc.array(record, { minLength: 1, maxLength: 4 }), { ...SEEDED, numRuns: 120 });
    const arrays = pictures.map(
      (records, index) => `byte pic${index}[] = {\n  ${records.join(',\n  ')}\n};\n`,
    );
    const uses = pictures.map((_, index) => `GraphicArrayOut(0, 0, pic${index});\n`);
    const source = `${PRELUDE}${arrays.join('')}task main() {\n${uses.join('')}}\n`;
    expect(ours(source)).toEqual(compiled({ 'a.nxc': source }));
  });

  it("reads NBC's arrays and #import alike", () => {
    const assembly = `dseg segment ; data
  pic0 byte[] RICOpCircle(0, RICImgPoint(5, 6), 7) ; a ring, {round}
  pic1 byte[] {8, 0, 0, 0, 0, 0, 9, 0, 9, 0}
dseg ends
thread main
  GraphicArrayOut(0, 0, pic0)
  GraphicArrayOut(0, 0, pic1)
endt
`;
    expect(ours(assembly)).toEqual(compiled({ 'a.nbc': assembly }));
    const plain = reportBytes('plain');
    const source =
      '#import "pic0.ric"\n#import "b.ric" pic1\ntask main() { GraphicArrayOut(0, 0, pic0); GraphicArrayOut(0, 0, pic1); }\n';
    expect(ours(source, () => plain)).toEqual(
      compiled({ 'a.nxc': source, 'pic0.ric': plain, 'b.ric': plain }),
    );
  });

  it.each([
    'varmap(1, f(0)=1, f(2)=3,);',
    'polygon(0, (1,2), (3,4), (5,6),);',
    ';sprite(1, 0x18 0x7E, 0x01,);;',
  ])('takes the separators of %s', (script) => {
    const folder = scratch({ 'a.rs': script });
    tool('nbc', ['-EF', '-O=a.ric', 'a.rs'], folder);
    expect(compileScript(script)).toEqual(bytesOf(join(folder, 'a.ric')));
  });
});

it.each([
  [
    'byte a[] = {\n RICOpCircle(0, RICImgPoint(X, 2), 3) };',
    'Line 2, column 29: expected a number, or a name that this file defines, but found "X"',
  ],
  ['byte a[] = { RICOpCircle(0, 3) };', 'RICOpCircle takes 3 values, not 2'],
  ['byte a[] = { RICOpCircle(0, RICImgPoint(1/0, 2), 3) };', 'division by zero'],
  ['#define A A\nbyte a[] = { A };', 'found "A"'],
  [`byte a[] = { ${'('.repeat(9999)} };`, 'a simpler expression'],
  [`#define D(x) x x x x x x x x\nbyte a[] = { ${'D('.repeat(12)}1${')'.repeat(12)} };`, 'work limit'],
  ['#import "a.ric"', 'no folder to import from'],
])('names the fault of program %#', (source, cause) => expect(() => fromByteArray(source)).toThrow(cause));

it('converts the first of several pictures to one file, and says so', async () => {
  const [program, out] = [join(INPUTS, 'several-arrays/a.nxc'), join(scratch(), 'a.ric')];
  expect((await ricInProcess(['convert', program, '-o', out])).err).toContain(
    '2 pictures, and only the first, pic0,',
  );
  expect(bytesOf(out)).toEqual(bytesOf(join(INPUTS, 'several-arrays/a.expected-0.ric')));
});

it('imports only RIC files from beside the program', async () => {
  const folder = scratch({
    'a.ric': reportBytes('plain'),
    'in/a.ric': reportBytes('plain'),
    'in/p.nxc': '#import "a.ric"\n#import "../a.ric" b\n#import "s.rso"',
  });
  const { out, err } = await ricInProcess(['show', join(folder, 'in/p.nxc')]);
  expect([out, err]).toEqual([
    expect.stringMatching(/p.nxc\/a\n▀▀▀▀▄▄▄▄\n$/),
    expect.stringMatching(/^[^\n]*in or below its own folder.\n$/),
  ]);
});

it('leaves everything inside a disabled branch off, whatever its own condition', () => {
  const array = (name: string) => `byte ${name}[] = { RICOpPixel(0, RICImgPoint(1, 2), 0) };`;
  const source = ['#if 0', '#if 1', array('a'), '#else', array('b'), '#endif', '#else', array('c'), '#endif'];
  expect(picturesInProgram(source.join('\n')).map(({ name }) => name)).toEqual(['c']);
});
