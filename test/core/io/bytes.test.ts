import { join } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import {
  ByteReader,
  ByteWriter,
  loadIntoMemory,
  MemorySink,
  MemorySource,
  parseRic,
  safeSegment,
  SeekableSource,
  sourceFromBlob,
  sourceFromChunks,
  sourceFromStream,
  UniqueNames,
  writeRicTo,
} from 'ric-core';
import { FileSource, loadRic, readFileCappedAsync } from 'ric-core/node';
import { readZip, ricEntriesOf } from 'ric-core/zip';
import { describe, expect, it } from 'vitest';
import { anyBytes, SEEDED } from '../../support/arbitraries';
import { report, reportBytes } from '../../support/fixtures';
import { scratch, writeTree } from '../../support/system';

class Trickle extends SeekableSource {
  constructor(
    readonly bytes: Uint8Array,
    readonly length = bytes.length,
  ) {
    super();
  }

  readAt(position: number, target: Uint8Array) {
    if (position >= this.bytes.length) return 0;
    target[0] = this.bytes[position];
    return 1;
  }
}

describe('sources', () => {
  it('all give the same file', async () => {
    const folder = scratch();
    await fc.assert(
      fc.asyncProperty(anyBytes, async (bytes) => {
        const path = join(writeTree(folder, { 'a.ric': bytes }), 'a.ric');
        const disk = new FileSource(path);
        const [entry] = await readZip(new Trickle(zipSync({ 'a.ric': bytes })));
        const sources = [
          new MemorySource(Buffer.concat([Buffer.of(9, 9, 9), bytes]).subarray(3)),
          new MemorySource(bytes, { copy: true }),
          new Trickle(bytes),
          loadIntoMemory(new Trickle(bytes)),
          disk,
          await entry.open(),
          await sourceFromBlob(new Blob([bytes])),
          await sourceFromStream(new Blob([bytes]).stream()),
          await sourceFromChunks(Readable.from([...bytes].map((byte) => Buffer.of(byte)))),
          await readFileCappedAsync(path),
          Buffer.from(bytes),
        ];
        for (const file of [...sources.map((source) => parseRic(source)), loadRic(path)])
          expect(file).toEqual(parseRic(bytes));
        disk.close();
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('borrows memory unless asked to copy it', () => {
    const bytes = reportBytes('sprite-only');
    const bufferOf = (source: MemorySource) => (parseRic(source).ops[0] as any).data.buffer;
    expect(bufferOf(new MemorySource(bytes))).toBe(bytes.buffer);
    expect(bufferOf(new MemorySource(Buffer.from(bytes.buffer), { copy: true }))).not.toBe(bytes.buffer);
  });

  it('never makes up bytes past the end', () => {
    const reader = new ByteReader(new MemorySource(Uint8Array.of(1, 2, 3)));
    expect(() => reader.uint32()).toThrow('Cannot read 4 bytes at position 0: the source has only 3 left.');
    expect(() => parseRic(new Trickle(Uint8Array.of(1), 4))).toThrow(
      expect.objectContaining({ code: 'unexpected-end' }),
    );
    expect(() => reader.source.seek(4)).toThrow(/position/);
  });

  it('stops an endless stream at the cap', async () => {
    let cancelled = false;
    const web = new ReadableStream({
      pull: (stream) => stream.enqueue(new Uint8Array(999)),
      cancel: () => void (cancelled = true),
    });
    const node = new Readable({ read: () => void node.push(Buffer.alloc(999)) });
    await expect(sourceFromStream(web, { maxBytes: 5000 })).rejects.toThrow(/limit of 5000 bytes/);
    await expect(sourceFromChunks(node)).rejects.toThrow(/limit of 4 MiB/);
    await expect(sourceFromBlob(new Blob(['abc']), { maxBytes: 2 })).rejects.toThrow(/limit/);
    await expect(sourceFromChunks(Readable.from(['text']))).rejects.toThrow(/must yield bytes/);
    expect([cancelled, node.destroyed]).toEqual([true, true]);
  });
});

describe('numbers', () => {
  const values = { uint8: 255, int8: -128, uint16: 0x1234, int16: -2, uint32: 0xfedcba98, int32: -(2 ** 31) };
  const kinds = Object.keys(values) as (keyof typeof values)[];

  it('are written and read little-endian', () => {
    const sink = new MemorySink();
    for (const kind of kinds) new ByteWriter(sink)[kind](values[kind]);
    expect(Buffer.from(sink.toBytes()).toString('hex')).toBe('ff803412feff98badcfe00000080');
    const reader = new ByteReader(new Trickle(sink.toBytes()));
    expect(kinds.map((kind) => reader[kind]())).toEqual(Object.values(values));
    expect(reader.source.eof).toBe(true);
  });

  it('are refused when they do not fit', () => {
    const writer = new ByteWriter(new MemorySink());
    expect(() => writer.uint8(256)).toThrow(/0 to 255/);
    expect(() => writer.int16(32_768)).toThrow(/-32768 to 32767/);
  });

  it('reach a sink that takes a byte at a time', () => {
    const taken: number[] = [];
    writeRicTo(
      { write: (bytes) => (taken.push(bytes[0]), 1), seek() {}, position: 0, length: 0 },
      report('plain'),
    );
    expect(Uint8Array.from(taken)).toEqual(reportBytes('plain'));
  });
});

describe('zip archives', () => {
  const CENTRAL_HEADER = Buffer.from('PK\x01\x02');

  it('list RIC files only, whatever their paths', async () => {
    const none = new Uint8Array(0);
    const entries = await ricEntriesOf(
      zipSync({
        'a/B.RIC': none,
        '__MACOSX/._B.ric': none,
        'x.txt': none,
        '../up.ric': none,
        'win\\ü.ric': none,
      }),
    );
    expect(entries.map(({ folders, name }) => [...folders, name])).toEqual([
      ['a', 'B.RIC'],
      ['..', 'up.ric'],
      ['win', 'ü.ric'],
    ]);
  });

  it('cap an entry, even one that lies about its size', async () => {
    const zip = Buffer.from(zipSync({ 'bomb.ric': new Uint8Array(20_000_000) }));
    await expect((await readZip(zip))[0].open()).rejects.toThrow(/file size limit/);
    zip.writeUInt32LE(100, zip.lastIndexOf(CENTRAL_HEADER) + 24);
    zip.writeUInt32LE(100, 22);
    await expect((await readZip(zip))[0].open()).rejects.toMatchObject({ name: 'RicError' });
  });

  it('name damage', async () => {
    const zip = Buffer.from(zipSync({ 'a.ric': reportBytes('plain') }, { level: 0 }));
    await expect(readZip(zip.subarray(0, 50))).rejects.toThrow(/damaged or cut off/);
    zip[40] ^= 0xff;
    await expect((await readZip(zip))[0].open()).rejects.toThrow(/cannot be unpacked/);
    zip[zip.lastIndexOf(CENTRAL_HEADER) + 8] |= 1;
    await expect((await readZip(zip))[0].open()).rejects.toThrow(/password/);
  });
});

describe('names for new files', () => {
  it.each([
    ['../x', '.._x'],
    ['..', '_'],
    ['a\\b:c\n', 'a_b_c_'],
    ['NUL', '_NUL'],
    ['ü #%', 'ü #%'],
  ])('%j becomes %j', (name, safe) => {
    expect(safeSegment(name)).toBe(safe);
  });

  it('differ even where case is ignored', () => {
    const names = new UniqueNames();
    expect(['a', 'A', 'a-2', 'a'].map((stem) => names.next(stem, 'png'))).toEqual([
      'a.png',
      'A-2.png',
      'a-2-2.png',
      'a-3.png',
    ]);
  });
});
