// WebAssembly cannot be limited or stopped from outside, so the limits are written into the module itself.
// The binary format: https://webassembly.github.io/spec/core/binary/

/** The exported global that holds how many more steps the module may take, as a BigInt. Below zero, the module traps. */
export const STEPS_LEFT = 'steps_left';

const [HEADER_BYTES, PAGE_BYTES] = [8, 65_536];
const SECTION = { memory: 5, global: 6, export: 7, code: 10 };
const OP = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  branchTable: 0x0e,
  return: 0x0f,
  globalGet: 0x23,
  globalSet: 0x24,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i64Less: 0x53,
  i64Subtract: 0x7d,
  numeric: 0xfc,
  vector: 0xfd,
};
const [I64, MUTABLE, NO_RESULT, GLOBAL_EXPORT] = [0x7e, 1, 0x40, 3];
/** Counting a shorter run of instructions would take longer than running it. */
const SHORTEST_COUNTED_RUN = 6;
/** What a turn of a loop counts on top, for its short runs and for waiting on memory. */
const STEPS_A_TURN = 48;

class Reader {
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  byte(): number {
    return this.bytes[this.at++]!;
  }

  number(): number {
    const byte = this.byte();
    return byte & 0x80 ? (byte & 0x7f) + 128 * this.number() : byte;
  }

  skipNumbers(count: number): void {
    while (count > 0) if (!(this.byte() & 0x80)) count--;
  }

  /** Bytes that follow their length. */
  sized(): Uint8Array {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

/** The same module, whose one memory cannot grow past `mostBytes`, and which counts down `STEPS_LEFT`. It must import no globals. */
export function withLimits(wasm: Uint8Array, mostBytes: number): Uint8Array<ArrayBuffer> {
  const file = new Reader(wasm.subarray(HEADER_BYTES));
  const parts = [wasm.subarray(0, HEADER_BYTES)];
  let counter = 0;
  while (file.at < file.bytes.length) {
    const id = file.byte();
    let body = file.sized();
    const section = new Reader(body);
    const count = section.number();
    const withEntry = (...entry: number[]): Uint8Array =>
      concatBytes([encoded(count + 1), section.bytes.subarray(section.at), Uint8Array.from(entry)]);
    if (id === SECTION.memory) {
      // Past the flag that says whether there is a maximum.
      section.at++;
      body = Uint8Array.of(1, 1, ...encoded(section.number()), ...encoded(mostBytes / PAGE_BYTES));
    } else if (id === SECTION.global) {
      counter = count;
      body = withEntry(I64, MUTABLE, OP.i64Const, 0, OP.end);
    } else if (id === SECTION.export) {
      body = withEntry(STEPS_LEFT.length, ...new TextEncoder().encode(STEPS_LEFT), GLOBAL_EXPORT, counter);
    } else if (id === SECTION.code) {
      const functions = Array.from({ length: count }, () => counting(section.sized(), counter));
      body = concatBytes([encoded(count), ...functions.flatMap((code) => [encoded(code.length), code])]);
    }
    parts.push(Uint8Array.of(id), encoded(body.length), body);
  }
  return concatBytes(parts);
}

/** A function that subtracts each run of instructions without a branch, and looks at what is left in each turn of a loop. */
function counting(code: Uint8Array, counter: number): Uint8Array {
  const reader = new Reader(code);
  const out: number[] = [];
  const subtract = (steps: number): void => {
    // Two bytes hold a signed number up to 8191.
    const [low, high] = [(steps & 0x7f) | 0x80, Math.min(steps >> 7, 0x3f)];
    out.push(OP.globalGet, counter, OP.i64Const, low, high, OP.i64Subtract, OP.globalSet, counter);
  };
  // Each kind of local variable has a count and a type.
  reader.skipNumbers(2 * reader.number());
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < end) out.push(code[copied++]!);
  };
  copyUpTo(reader.at);
  for (let run = 0, isTurn = false; reader.at < code.length;) {
    const op = reader.byte();
    skipOperands(op, reader);
    run += STEPS[op]!;
    if (op > OP.return || op === OP.block) continue;
    if (isTurn || run >= SHORTEST_COUNTED_RUN) subtract(run + (isTurn ? STEPS_A_TURN : 0));
    if (isTurn)
      out.push(OP.globalGet, counter, OP.i64Const, 0, OP.i64Less, OP.if, NO_RESULT, OP.unreachable, OP.end);
    copyUpTo(reader.at);
    run = 0;
    isTurn = op === OP.loop;
  }
  return Uint8Array.from(out);
}

function skipOperands(op: number, reader: Reader): void {
  if (op === OP.branchTable) reader.skipNumbers(reader.number() + 1);
  else if (op === OP.f32Const) reader.at += 4;
  else if (op === OP.f64Const) reader.at += 8;
  else if (op === OP.numeric) reader.skipNumbers(NUMERIC_OPERANDS[reader.number()] ?? 0);
  else if (op === OP.vector) skipVectorOperands(reader);
  else reader.skipNumbers(OPERANDS[op]!);
}

/** How many numbers follow each instruction. */
const OPERANDS = new Uint8Array(256)
  .fill(1, 0x02, 0x05) // block, loop, if
  .fill(1, 0x0c, 0x0e) // br, br_if
  .fill(1, 0x10, 0x11) // call
  .fill(2, 0x11, 0x12) // call_indirect
  .fill(1, 0x20, 0x27) // variables and tables
  .fill(2, 0x28, 0x3f) // loads and stores
  .fill(1, 0x3f, 0x43); // the memory's size, and whole constants
/** Roughly what each instruction costs. Local variables and constants cost nothing once they are compiled. */
const STEPS = new Uint8Array(256)
  .fill(1)
  .fill(0, 0x02, 0x03) // block
  .fill(16, 0x10, 0x12) // calls
  .fill(0, 0x20, 0x23) // local variables
  .fill(0, 0x41, 0x45) // constants
  .fill(10, 0x6d, 0x71) // 32-bit division
  .fill(10, 0x7f, 0x83); // 64-bit division
/** The operands of memory.init, data.drop, memory.copy and memory.fill. */
const NUMERIC_OPERANDS: Record<number, number> = { 8: 2, 9: 1, 10: 2, 11: 1 };

function skipVectorOperands(reader: Reader): void {
  const op = reader.number();
  const usesMemory = op <= 11 || (op >= 84 && op <= 93);
  const namesLane = (op >= 21 && op <= 34) || (op >= 84 && op <= 91);
  const holdsVector = op === 12 || op === 13;
  reader.skipNumbers(usesMemory ? 2 : 0);
  reader.at += holdsVector ? 16 : Number(namesLane);
}

function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function encoded(value: number): Uint8Array {
  return value < 0x80 ? Uint8Array.of(value) : Uint8Array.of((value & 0x7f) | 0x80, ...encoded(value >>> 7));
}
