import fc from 'fast-check';
import { record, words } from './pictures';

export const SEEDED = { seed: 20_061_001, numRuns: 400 };

const word = fc.oneof(
  fc.nat(12),
  fc.nat(120),
  fc.nat(0xffff),
  fc.nat(0xa).map((slot) => 0x1000 | (slot << 8)),
);
const anyRecord = fc
  .tuple(fc.nat(11), fc.array(word, { maxLength: 12, size: 'max' }))
  .map(([opcode, fields]) => record(opcode, ...fields));

/** Noise, or records of any length followed by noise. */
export const anyBytes = fc.oneof(
  fc.uint8Array({ maxLength: 200 }),
  fc
    .tuple(
      fc.array(fc.oneof({ weight: 9, arbitrary: anyRecord }, { weight: 1, arbitrary: fc.constant([0]) })),
      fc.uint8Array({ maxLength: 7 }),
    )
    .map(([records, tail]) => new Uint8Array([...words(...records.flat()), ...tail])),
);

export const paneSteps = fc.record({
  action: fc.constantFrom('drag', 'drag', 'toggle', 'resize'),
  side: fc.constantFrom('gallery' as const, 'inspector' as const),
  amount: fc.nat(1200),
});

export const edits = fc.array(
  fc.record({
    kind: fc.constantFrom('add', 'duplicate', 'delete', 'move', 'drag', 'paint'),
    a: fc.nat(110),
    b: fc.nat(70),
    x: fc.integer({ min: -20, max: 110 }),
    y: fc.integer({ min: -20, max: 70 }),
  }),
  { minLength: 1, maxLength: 6 },
);
