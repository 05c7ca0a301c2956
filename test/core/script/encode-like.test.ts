import fc from 'fast-check';
import { decodeText, encodeLike } from 'ric-core/script/internal';
import { describe, expect, it } from 'vitest';
import { SEEDED } from '../../support/arbitraries';

/** Files are written here as strings of one byte a character. */
const bytesOf = (file: string) => Buffer.from(file, 'latin1');
const utf8 = (text: string) => Buffer.from(text).toString('latin1');
const utf16le = (text: string) => Buffer.from(text, 'utf16le').toString('latin1');
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('latin1');

function saved(file: string, change: (text: string) => string) {
  const { bytes, unspellable } = encodeLike(bytesOf(file), change(decodeText(bytesOf(file))));
  return { file: Buffer.from(bytes).toString('latin1'), unspellable };
}
const cleanly = (file: string) => ({ file, unspellable: [] });

const RUSSIAN = '\xcf\xf0\xe8\xe2\xe5\xf2';
const COMMENTS = {
  'Windows-1251': RUSSIAN,
  'Shift-JIS': '\x93\xfa\x96\x7b\x8c\xea\x95\x5c\x81\x40',
  'UTF-8 with a stray byte': `${utf8('Zoë č')}\xe9`,
  'Ctrl+Z': 'a\x1ab',
};
const PIECES = [
  'a',
  '1',
  ' ',
  '\r',
  '\n',
  '\r\n',
  '\x1a',
  '\xe9',
  '\xff',
  utf8('č'),
  utf8('😀'),
  utf8('\uFEFF'),
];
const awkwardFiles = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(''));

describe('an edited script', () => {
  it('is the same bytes if nothing changed, whatever they are', () => {
    const noise = fc.uint8Array({ maxLength: 60 }).map((bytes) => Buffer.from(bytes).toString('latin1'));
    const marks = fc.constantFrom('', '', '\xff\xfe', '\xfe\xff', '\xef\xbb\xbf');
    const property = fc.property(marks, fc.oneof(noise, awkwardFiles), (mark, rest) => {
      expect(saved(mark + rest, (text) => text)).toEqual(cleanly(mark + rest));
    });
    fc.assert(property, { ...SEEDED, numRuns: 1000 });
  });

  it('reads back as it was typed', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '\r', '\x1a', 'č', '😀') });
    const property = fc.property(texts, texts, (before, after) => {
      const { bytes } = encodeLike(Buffer.from(before), decodeText(after));
      expect(decodeText(bytes)).toBe(decodeText(after));
    });
    fc.assert(property, { ...SEEDED, numRuns: 1000 });
  });

  it.each(Object.entries(COMMENTS))('keeps %s between edits, on their line too', (_, comment) => {
    const script = (n: number) =>
      `a(${n}); /* ${comment} */ b(${n});\r\n// ${comment}\nc(${n});\rd();\r\n\x1a`;
    expect(saved(script(7), (text) => text.replaceAll('7', '42'))).toEqual(cleanly(script(42)));
  });

  it.each(Object.entries(COMMENTS))('keeps %s in a line that moves, edited or not', (_, comment) => {
    const file = `x(7); // ${comment}\r\na();\nb();\n`;
    const moved = (text: string) => text.replace(/^(.*\n)([^]*)/, '$2$1');
    expect(saved(file, moved)).toEqual(cleanly(`a();\nb();\nx(7); // ${comment}\r\n`));
    expect(saved(file, (text) => moved(text).replace('7', '8'))).toEqual(
      cleanly(`a();\nb();\nx(8); // ${comment}\r\n`),
    );
  });

  describe.each(Object.entries({ utf8, utf16le, utf16be }))('in %s', (_, encode) => {
    it.each(['', '\uFEFF'].flatMap((mark) => ['\n', '\r\n', '\r'].map((end) => [mark, end])))(
      'gives new text the encoding and the line end, with mark %j and end %j',
      (mark, end) => {
        expect(saved(encode(`${mark}a(); // č${end}b();${end}`), (text) => `// ж😀\n${text}c();\n`)).toEqual(
          cleanly(encode(`${mark}// ж😀${end}a(); // č${end}b();${end}c();${end}`)),
        );
      },
    );
  });

  it('is UTF-8 with LF if it was empty', () => {
    expect(saved('', () => '// č\na();\n')).toEqual(cleanly(utf8('// č\na();\n')));
  });

  it('names what was typed beyond ASCII where the code page is a guess', () => {
    expect(saved(`// ${RUSSIAN}\n`, (text) => `${text}// ü жж 😀\n`)).toEqual({
      file: `// ${RUSSIAN}\n// \xfc ?? ?\n`,
      unspellable: ['ü', 'ж', '😀'],
    });
  });

  it('does not move a deleted Ctrl+Z to a typed space', () => {
    expect(saved('a(1,2);\nb();\n\x1a', () => 'a(1, 2);\nb();\n')).toEqual(cleanly('a(1, 2);\nb();\n'));
  });

  it('keeps its bytes through more edits than a diff would follow', () => {
    const script = (name: string) =>
      Array.from(
        { length: 2000 },
        (_, n) => `${name}(${n}); // ${utf8('čč')}\xe9${n % 3 ? '\n' : '\r\n'}`,
      ).join('');
    expect(saved(script('a'), (text) => text.replaceAll('a', 'b'))).toEqual(cleanly(script('b')));
  });
});

it('UTF-8 with a stray byte is shown as UTF-8, and a code page is not', () => {
  expect(decodeText(bytesOf(`${utf8('// Zoë ')}\xe9`))).toBe('// Zoë \uFFFD');
  expect(decodeText(bytesOf('// Zo\xeb M\xfcller'))).toBe('// Zoë Müller');
});
