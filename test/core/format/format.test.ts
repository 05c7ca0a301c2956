import fc from 'fast-check';
import { analyse, arg, createRic, LIMITS, op, parseRic, preview, renderPicture, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { anyBytes, SEEDED } from '../../support/arbitraries';
import { fromBase64, recordedScreens, report, reportBytes, toBase64 } from '../../support/fixtures';
import { art, record, words } from '../../support/pictures';

describe('parseRic', () => {
  it('gives plain records with their offsets', () => {
    expect(report('plain')).toEqual({
      ops: [
        { type: 'description', options: 0, width: 8, height: 2 },
        { type: 'sprite', id: 1, rows: 2, rowBytes: 1, data: Uint8Array.of(0xf0, 0x0f) },
        { type: 'copybits', options: 0, spriteId: 1, srcX: 0, srcY: 0, width: 8, height: 2, x: 0, y: 0 },
      ],
      offsets: [0, 10, 22, 42],
      tail: new Uint8Array(0),
      diagnostics: [],
    });
  });

  const pixel = record(4, 0, 1, 1, 0);
  it.each([
    ['truncated-record', 'error', [12, 5, 0]],
    ['odd-size', 'error', [3, 5, 0, 0]],
    ['unknown-opcode', 'error', record(11)],
    ['trailing-bytes', 'warning', [7]],
    ['short-record', 'warning', record(10, 0, 2, 1, 1, 2, 2)],
    ['missing-data', 'warning', record(1, 1, 9, 9, 0)],
    ['missing-data', 'warning', record(2, 1, 9, 0, 0, 1, 1)],
    ['missing-data', 'warning', record(10, 0, 9, 1, 1, 2, 2, 3, 3)],
    ['bad-slot', 'warning', record(1, 11, 1, 1, 0)],
    ['short-varmap', 'warning', record(2, 1, 1, 5, 7)],
  ])('reports %s, and keeps what came before', (code, severity, fault) => {
    const file = parseRic(words(...pixel, ...fault));
    expect(file.diagnostics).toMatchObject([
      { code, severity, offset: 12, message: expect.stringMatching(/\.$/) },
    ]);
    expect(file.ops[0].type).toBe('pixel');
  });

  it('does not report one fault without end', () => {
    expect(
      parseRic(new Uint8Array(10_000)).diagnostics.filter(({ code }) => code === 'short-record'),
    ).toHaveLength(20);
  });

  it('throws only for misuse and the size limit', () => {
    expect(() => parseRic('a.ric' as any)).toThrow(
      expect.objectContaining({ name: 'RicError', code: 'invalid-argument' }),
    );
    expect(() => parseRic(new Uint8Array(LIMITS.fileBytes + 1))).toThrow(/file size limit of 4 MiB/);
  });
});

describe('writeRic', () => {
  it('gives back any bytes, which also analyse and preview without throwing', () => {
    fc.assert(
      fc.property(anyBytes, (bytes) => {
        const file = parseRic(bytes);
        expect(writeRic(file)).toEqual(bytes);
        expect(analyse(file).diagnostics.every(({ offset }) => offset <= bytes.length)).toBe(true);
        expect(preview(file).choice).toBeDefined();
      }),
      SEEDED,
    );
  });

  it('gives back every conformance file', () => {
    for (const { id, ric } of recordedScreens('conformance'))
      expect(toBase64(writeRic(parseRic(fromBase64(ric)))), id).toBe(ric);
  });

  it('keeps padding that is not zero', () => {
    const bytes = words(...record(1, 1, 1, 1, 0xabff));
    expect(writeRic(parseRic(bytes))).toEqual(bytes);
  });
});

describe('building records', () => {
  it('makes the same bytes as the compiler does', () => {
    const file = createRic([
      op.sprite(1, ['#########......#', '1111111110000001']),
      op.varmap(2, [
        [0, 0],
        [1, 8],
      ]),
      op.copybits({ spriteId: 1, srcX: arg(0, 2), width: 8, height: 2 }),
    ]);
    expect(writeRic(file)).toEqual(reportBytes('frames'));
    expect(art(renderPicture(file, { args: [1] }))).toEqual(['#......#', '#......#']);
  });

  it.each([
    ['a literal that would be read as a reference', () => op.pixel({ x: 4096, y: 0 })],
    ['a negative number', () => op.circle({ x: -1, y: 0, radius: 1 })],
    ['a fraction', () => op.circle({ x: 1, y: 0, radius: 1.5 })],
    ['argument 256', () => arg(256)],
    ['slot 11', () => op.sprite(11, ['#'])],
    ['an empty sprite', () => op.sprite(1, [])],
    [
      'a polygon of two points',
      () =>
        op.polygon([
          [0, 0],
          [1, 1],
        ]),
    ],
    ['a word of 17 bits', () => writeRic({ ops: [{ ...op.pixel({ x: 0, y: 0 }), x: 65_536 }] })],
    ['a record of 80 kB', () => createRic([op.sprite(1, new Array(800).fill('#'.repeat(800)))])],
  ])('refuses %s', (_, build) => {
    expect(build).toThrow(expect.objectContaining({ code: 'value-out-of-range' }));
  });
});
