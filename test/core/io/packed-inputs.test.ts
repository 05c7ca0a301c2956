import { deflateSync, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readTables } from '../../../core/src/font/sfnt';
import { unwrap } from '../../../core/src/image/prepare-input';

const svg = Buffer.from('<svg><rect x="7" width="3" height="9"/><rect x="14" width="4" height="9"/></svg>');

function inWoff(packed: Uint8Array) {
  const head = Buffer.alloc(64);
  head.write('wOFF');
  head.writeUInt16BE(1, 12);
  head.write('glyf', 44);
  for (const [at, value] of [64, deflateSync(svg).length, svg.length].entries())
    head.writeUInt32BE(value, 48 + 4 * at);
  return readTables(Buffer.concat([head, packed])).get('glyf')!;
}

it.each([
  ['an SVGZ', gzipSync(svg), unwrap],
  ['a WOFF', deflateSync(svg), inWoff],
])('unpacks %s whole or not at all, wherever it is damaged or cut', (_, good, unpack) => {
  const isWrong = (bytes: Uint8Array) => {
    try {
      return !svg.equals(unpack(bytes));
    } catch {
      return false;
    }
  };
  expect(svg.equals(unpack(good))).toBe(true);
  // The first three bytes say what it is.
  const places = [...good.keys()].slice(3);
  expect(places.filter((at) => isWrong(Uint8Array.from(good).with(at, good[at] ^ 1)))).toEqual([]);
  expect(places.filter((at) => isWrong(good.subarray(0, at)))).toEqual([]);
});

it('unpacks an SVGZ of several parts', () => {
  expect(svg.equals(unwrap(Buffer.concat([gzipSync(svg.subarray(0, 20)), gzipSync(svg.subarray(20))])))).toBe(
    true,
  );
});
