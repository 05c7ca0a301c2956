import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parseRic, renderPicture } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { compileScript, importsOf, toScript } from 'ric-core/script';
import { describe, expect, it } from 'vitest';
import { anyBytes, SEEDED } from '../../support/arbitraries';
import {
  bytesOf,
  CORPUS,
  corpusFiles,
  corpusPath,
  fromBase64,
  hasCorpus,
  recordedScreens,
  report,
  reportBytes,
  REPORTS,
} from '../../support/fixtures';
import { art, record, words } from '../../support/pictures';
import { scratch, tool, writeTree } from '../../support/system';

const scripts = readdirSync(REPORTS)
  .filter((name) => name.endsWith('.rs'))
  .map((name) => name.slice(0, -3));

describe('compiling', () => {
  it.each(scripts)('%s.rs gives its RIC', (name) => {
    expect(compileScript(bytesOf(join(REPORTS, `${name}.rs`)))).toEqual(reportBytes(name));
  });

  const text = '// Grüße\ndesc(0,8,2);\nsprite(1,0xF0,\n$0f); /* é */\ncopybits(0,1,0,0,8,2,0,0);\n';
  it.each([
    ['a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a BOM', Buffer.from(text, 'utf16le')],
    ['a legacy code page', Buffer.from(text, 'latin1')],
    ['CRLF and a closing Ctrl+Z', `${text.replaceAll('\n', '\r\n')}\x1a`],
    ['CR', text.replaceAll('\n', '\r')],
    ['blank lines, tabs and no-break spaces', text.replaceAll(',', '\t,\u00a0\n\n')],
    ['upper case', text.toUpperCase()],
  ])('takes %s', (_, source) => expect(compileScript(source)).toEqual(reportBytes('plain')));

  it.each([
    ['line(0,1,2,3);', 'Line 1, column 13: expected "," and the line\'s y2, but found ")".'],
    ['\r\n  lime(0);', 'Line 2, column 3: expected a statement'],
    ['pixel(0,1,2,3)', 'expected ";" after the pixel, but found the end of the file.'],
    ['pixel(0,-1,2,3);', 'column 9: expected a number from 0 to 65535 for x, but found "-".'],
    ['pixel(0,70000,2,3);', 'but found "70000"'],
    ['pixel(0,arg(256),2,3);', 'from 0 to 255'],
    ['sprite(1,0xFFF);', 'an even number of hex digits'],
    ['sprite(1,0xFF,0xFFFF);', 'column 15: expected a row of 1 byte'],
    ['varmap(1,f(0)=1);', 'at least two points'],
    ['polygon(0,(1,1),(2,2));', 'at least three points'],
    ['/* open', 'expected "*/"'],
    ['sprite(1,import("a.png"));', 'cannot import "a.png"'],
    ['', 'expected a statement'],
  ])('explains %j', (source, message) => expect(() => compileScript(source)).toThrow(message));

  it('imports and crops an image', () => {
    const source = 'sprite(1, IMPORT("a b.png", 50, 6, 9)); copybits(0,1,0,0,8,2,0,0); // import("not.png")';
    const bytes = compileScript(source, {
      readImport: () => toPng(renderPicture(report('plain')), { transparent: true, paper: [0, 0, 0] }),
    });
    expect(art(renderPicture(parseRic(bytes)))).toEqual(['####....', '....##..']);
    expect(importsOf(source)).toEqual(['a b.png']);
  });

  it.skipIf(!hasCorpus)('gives items.ric for items.rs', () => {
    expect(compileScript(bytesOf(join(CORPUS, 'scripts/items.rs')))).toEqual(
      bytesOf(corpusPath('items.ric')),
    );
  });
});

describe('decompiling', () => {
  it('is readable', () => {
    expect(toScript(report('frames')).text).toBe(
      'sprite(1,\n  1111111110000001,\n  1111111110000001);\nvarmap(2, f(0)=0, f(1)=8);\ncopybits(0, 1, maparg(2, 0), 0, 8, 2, 0, 0);\n',
    );
  });

  it('is lossless exactly when it gives no warning', () => {
    fc.assert(
      fc.property(anyBytes, (noise) => {
        const bytes = new Uint8Array([...words(...record(4, 0, 0xf001, 0x1b01, 0)), ...noise]);
        const { text, warnings } = toScript(parseRic(bytes));
        expect(Buffer.from(compileScript(text)).equals(bytes)).toBe(warnings.length === 0);
      }),
      SEEDED,
    );
  });

  it('does not bring records to life that the brick never reaches', () => {
    const { text, warnings } = toScript(
      parseRic(words(...record(0, 0, 1, 1), ...record(99), ...record(4, 0, 1, 1, 0))),
    );
    expect(parseRic(compileScript(text)).ops).toHaveLength(1);
    expect(warnings).toEqual([expect.stringContaining('At byte 10')]);
  });
});

describe('nbc', { tags: ['nbc'] }, () => {
  const files = () => [
    ...scripts.map(reportBytes),
    ...recordedScreens('conformance')
      .filter((_, index) => index % 20 === 0)
      .map(({ ric }) => fromBase64(ric)),
    ...corpusFiles().map(bytesOf),
  ];

  function nbcCompile(folder: string, source: string | Uint8Array) {
    tool('nbc', ['-EF', '-O=out.ric', 'in.rs'], writeTree(folder, { 'in.rs': source }));
    return bytesOf(join(folder, 'out.ric'));
  }

  it('compiles our RICScript to the same bytes as we do', () => {
    const folder = scratch();
    for (const { text } of files().map((bytes) => toScript(parseRic(bytes)))) {
      if (/^\w/m.test(text)) expect(nbcCompile(folder, text), text).toEqual(compileScript(text));
    }
  });

  it('writes RICScript that we compile as it does', () => {
    const folder = scratch();
    for (const bytes of [...scripts.map(reportBytes), ...corpusFiles().map(bytesOf)]) {
      const text = tool('nbc', ['-x', 'x.ric'], writeTree(folder, { 'x.ric': bytes })).toString();
      expect(compileScript(text), text).toEqual(nbcCompile(folder, text));
    }
  });

  it('imports colours as we do', { tags: ['imagemagick'] }, () => {
    const folder = scratch();
    tool(
      'imagemagick',
      ['-seed', '1', '-size', '120x70', 'xc:', '+noise', 'Random', '-depth', '8', 'PNG24:a.png'],
      folder,
    );
    for (const rest of ['', ', 80', ', 65, 13, 5']) {
      const source = `sprite(1, import("a.png"${rest}));`;
      expect(compileScript(source, { readImport: (name) => bytesOf(join(folder, name)) })).toEqual(
        nbcCompile(folder, source),
      );
    }
  });
});
