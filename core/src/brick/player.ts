// The program that plays pictures on a brick, as an `.rxe`. docs/player.md describes its layout.
import { RicError, requireInteger } from '../errors.js';
import { plural } from '../wording.js';
import { fitsNameField, nameField, uint16, uint32 } from './wire.js';

/** `count` frames of the picture `name`, each shown for `ms`. Parameter 0 counts up from `first`. */
export interface PlayEntry {
  /** As on the brick, with `.ric`. */
  readonly name: string;
  readonly first: number;
  readonly count: number;
  readonly ms: number;
}

/** A brick's working memory holds 984, and from 1,026 on a player may have a damaging size. */
export const MOST_PLAY_ENTRIES = 900;

/** How every `.rxe` begins. */
export const PROGRAM_MARK: readonly number[] = Array.from('MindstormsNXT\0', (letter) =>
  letter.charCodeAt(0),
);
const VERSION = [0, 5];
const NAME_BYTES = 20;
const ENTRY_BYTES = NAME_BYTES + 3 * 4;
const STATIC_BYTES = 72;
const VECTOR_BYTES = 10;
const VECTORS = 7;
const NONE = 0xffff;
const LARGEST_NUMBER = 0x7fff_ffff;

const TYPES = { ubyte: 1, sbyte: 2, sword: 4, ulong: 5, slong: 6, array: 7, record: 8 } as const;
const STARTS_AT_ZERO = 1;

/** The table of contents. A row's position is its id, and its word an offset in memory or a number of members. */
const TABLE = [
  ['pictures', 'ulong', 0, 0],
  ['cut', 'ulong', STARTS_AT_ZERO, 4],
  ['one', 'ulong', 0, 8],
  ['many', 'ulong', 0, 12],
  ['slot', 'ulong', 0, 16],
  ['ms', 'ulong', STARTS_AT_ZERO, 20],
  ['now', 'ulong', STARTS_AT_ZERO, 24],
  ['i', 'ulong', STARTS_AT_ZERO, 28],
  ['value', 'slong', STARTS_AT_ZERO, 32],
  ['due', 'ulong', STARTS_AT_ZERO, 36],
  ['left', 'slong', STARTS_AT_ZERO, 40],
  ['alive', 'record', 0, 1],
  ['alive.limit', 'ulong', STARTS_AT_ZERO, 44],
  ['draw', 'record', 0, 5],
  ['draw.result', 'sbyte', STARTS_AT_ZERO, 48],
  ['draw.at', 'record', 0, 2],
  ['draw.at.x', 'sword', STARTS_AT_ZERO, 52],
  ['draw.at.y', 'sword', STARTS_AT_ZERO, 54],
  ['draw.name', 'array', 0, 56],
  ['draw.name[]', 'ubyte', 0, 0],
  ['draw.params', 'array', 0, 58],
  ['draw.params[]', 'slong', 0, 0],
  ['draw.options', 'ulong', 0, 60],
  ['counts', 'array', 0, 64],
  ['counts[]', 'slong', 0, 0],
  ['times', 'array', 0, 66],
  ['times[]', 'slong', 0, 0],
  ['names', 'array', 0, 68],
  ['names[]', 'ubyte', 0, 0],
  ['firsts', 'array', 0, 70],
  ['firsts[]', 'slong', 0, 0],
] as const;

type Variable = (typeof TABLE)[number][0];

/** A branch has its comparison in the high byte. */
const OPCODES = {
  add: 0x00,
  sub: 0x01,
  mul: 0x03,
  mod: 0x05,
  index: 0x15,
  replace: 0x16,
  arrsubset: 0x19,
  arrinit: 0x1a,
  jmp: 0x25,
  branchIfLess: 0x026,
  branchIfPositive: 0x127,
  syscall: 0x28,
  exit: 0x2a,
  gettick: 0x35,
} as const;
const DRAW_FILE = 18;
const KEEP_ALIVE = 31;

const idOf = (variable: Variable): number => TABLE.findIndex(([name]) => name === variable);

/** The words of the code. Every jump goes back, so its label is known by then. */
function assemble(): number[] {
  const words: number[] = [];
  const back = (label: number): number => label - words.length;
  const emit = (name: keyof typeof OPCODES, ...operands: (Variable | number)[]): void => {
    const bytes = 2 * (1 + operands.length);
    words.push(OPCODES[name] + 4096 * bytes);
    words.push(...operands.map((operand) => (typeof operand === 'number' ? operand : idOf(operand))));
  };

  emit('arrinit', 'draw.params', 'value', 'many');
  emit('gettick', 'now');
  const picture = words.length;
  emit('mul', 'cut', 'i', 'slot');
  emit('arrsubset', 'draw.name', 'names', 'cut', 'slot');
  emit('index', 'value', 'firsts', 'i');
  emit('index', 'left', 'counts', 'i');
  emit('index', 'ms', 'times', 'i');
  const frame = words.length;
  emit('add', 'due', 'now', 'ms');
  emit('replace', 'draw.params', 'draw.params', NONE, 'value');
  emit('syscall', DRAW_FILE, 'draw');
  emit('syscall', KEEP_ALIVE, 'alive');
  const hold = words.length;
  emit('gettick', 'now');
  emit('branchIfLess', back(hold), 'now', 'due');
  emit('add', 'value', 'value', 'one');
  emit('sub', 'left', 'left', 'one');
  emit('branchIfPositive', back(frame), 'left');
  emit('add', 'i', 'i', 'one');
  emit('mod', 'i', 'i', 'pictures');
  emit('jmp', back(picture));
  emit('exit', NONE, NONE);
  return words;
}

/** The bytes of a program that plays the entries in turn, for ever. Throws a `RicError` for a list that it cannot hold. */
export function writePlayer(entries: readonly PlayEntry[]): Uint8Array {
  checkEntries(entries);
  return layOut(entries);
}

function checkEntries(entries: readonly PlayEntry[]): void {
  if (entries.length === 0) throw new RicError('invalid-argument', 'A player needs at least one picture.');
  if (entries.length > MOST_PLAY_ENTRIES)
    throw new RicError(
      'value-out-of-range',
      `This takes ${plural(entries.length, 'step')}, and a player holds ${MOST_PLAY_ENTRIES}. Each picture is a step, and so is each change of time in an animation. Play fewer files, or give more frames the same time.`,
    );
  for (const { name, first, count, ms } of entries) {
    if (name === '' || !fitsNameField(name))
      throw new RicError('invalid-argument', `No file on a brick can be named “${name}”.`);
    requireInteger('The first value', first, -LARGEST_NUMBER - 1, LARGEST_NUMBER);
    requireInteger('The count of frames', count, 1, LARGEST_NUMBER);
    requireInteger('The time of a frame', ms, 0, LARGEST_NUMBER);
  }
}

function layOut(entries: readonly PlayEntry[]): Uint8Array {
  const { length } = entries;
  const code = assemble();
  const staticDefaults = [
    ...[length, 1, 256, NAME_BYTES].flatMap(uint32),
    // An array's default is the number of its dope vector. Between them stands the option that clears the screen.
    ...[1, 2].flatMap(uint16),
    ...uint32(1),
    ...[3, 4, 5, 6].flatMap(uint16),
  ];
  const dynamicDefaults = [
    ...entries.flatMap(({ count }) => uint32(count)),
    ...entries.flatMap(({ ms }) => uint32(ms)),
    ...entries.flatMap(({ name }) => nameField(name)),
    ...entries.flatMap(({ first }) => uint32(first)),
    ...dopeVectors(length).flat().flatMap(uint16),
  ];
  const header = [
    TABLE.length,
    STATIC_BYTES + dynamicDefaults.length,
    STATIC_BYTES,
    staticDefaults.length + dynamicDefaults.length,
    staticDefaults.length,
    dynamicDefaults.length,
    ...[3, 2], // The first and the last dope vector.
    STATIC_BYTES + ENTRY_BYTES * length,
    1, // Clumps.
    code.length,
  ];
  const onlyClump = [0, 0, 0, 0];
  return Uint8Array.from([
    ...PROGRAM_MARK,
    ...VERSION,
    ...header.flatMap(uint16),
    ...TABLE.flatMap(([, type, flag, word]) => [TYPES[type], flag, ...uint16(word)]),
    ...staticDefaults,
    ...dynamicDefaults,
    ...onlyClump,
    ...code.flatMap(uint16),
  ]);
}

/** For each array: its offset in memory, bytes an element, elements, word in the table, and the next by offset. */
function dopeVectors(length: number): number[][] {
  const after = (bytesAnEntry: number): number => STATIC_BYTES + bytesAnEntry * length;
  const wordOf = (variable: Variable): number => TABLE[idOf(variable)]![3];
  return [
    [after(ENTRY_BYTES), VECTOR_BYTES, VECTORS, NONE, 1],
    [NONE, 1, 0, wordOf('draw.name'), 2],
    [NONE, 4, 0, wordOf('draw.params'), NONE],
    [after(0), 4, length, wordOf('counts'), 4],
    [after(4), 4, length, wordOf('times'), 5],
    [after(8), 1, NAME_BYTES * length, wordOf('names'), 6],
    [after(8 + NAME_BYTES), 4, length, wordOf('firsts'), 0],
  ];
}

const BYTES_WITHOUT_LIST = 412;
const LIST_OFFSET = 194;

/** Whether a player can have this size, which spares reading most other programs. */
export function isPlayerSize(size: number): boolean {
  const length = (size - BYTES_WITHOUT_LIST) / ENTRY_BYTES;
  return Number.isInteger(length) && length >= 1 && length <= MOST_PLAY_ENTRIES;
}

/** Whether an `.rxe` is a player: every byte but those of its list is as `writePlayer` writes it. */
export function isPlayer(bytes: Uint8Array): boolean {
  if (!isPlayerSize(bytes.length)) return false;
  const listBytes = bytes.length - BYTES_WITHOUT_LIST;
  const blank = new Array<PlayEntry>(listBytes / ENTRY_BYTES).fill({ name: '', first: 0, count: 0, ms: 0 });
  const isInList = (at: number): boolean => at >= LIST_OFFSET && at < LIST_OFFSET + listBytes;
  return layOut(blank).every((byte, at) => isInList(at) || byte === bytes[at]);
}

/** The name of the picture in each step of a player. Undefined if the bytes are not a player's. */
export function namesInPlayer(bytes: Uint8Array): string[] | undefined {
  if (!isPlayer(bytes)) return undefined;
  const length = (bytes.length - BYTES_WITHOUT_LIST) / ENTRY_BYTES;
  // The counts and the times come first.
  const start = LIST_OFFSET + 2 * 4 * length;
  return Array.from({ length }, (_, step) => {
    const at = start + NAME_BYTES * step;
    return String.fromCharCode(...bytes.subarray(at, at + NAME_BYTES)).split('\0')[0]!;
  });
}
