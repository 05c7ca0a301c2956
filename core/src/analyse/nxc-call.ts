import { checkCall, type Call } from '../draw/call.js';
import { DIRECTIONS, directionIn } from '../draw/text-directions.js';
import { Option } from '../format/words.js';
import type { Nature } from './analyse.js';
import { nameOnBrick } from './brick-fit.js';

/** A piece of NXC, and the statements that must come before it. */
export interface Prepared {
  readonly setUp: readonly string[];
  readonly code: string;
}

/** Plain `GraphicOut` passes only so many zeros when it is compiled with `-EF`. */
const ZEROS_PASSED = 16;

/**
 * The NXC statements that make `call` on a brick, for a file that was sent there from one named `fileName`.
 * Those for a font compile only with `nbc -EF`.
 */
export function nxcCall(fileName: string, nature: Nature, call?: Call): string {
  const note = nature.kind === 'font' ? ['// FontTextOut needs the enhanced firmware, and nbc -EF.'] : [];
  return [...note, ...nxcStatements(fileName, nature, call)].join('\n');
}

export function nxcStatements(fileName: string, nature: Nature, call?: Call): string[] {
  const { x, y, args, options } = checkCall(call);
  const name = nxcName(fileName);
  const start = `${x}, ${y}, ${name.code}`;
  if (nature.kind === 'font') return [...name.setUp, ...fontCall(start, args, options)];

  const count = argumentCountOf(nature);
  const values = args.slice(0, count);
  const isPlain = count <= ZEROS_PASSED && values.length === count && values.every((value) => value === 0);
  return isPlain
    ? [...name.setUp, `GraphicOut(${start});`]
    : [...name.setUp, ...nxcArray('params', values), `GraphicOutEx(${start}, params);`];
}

export function argumentCountOf({ parameters }: Nature): number {
  return (parameters.at(-1)?.index ?? -1) + 1;
}

/** Statements that declare an array of arguments. Of a long one, they list only what is not zero. */
export function nxcArray(variable: string, values: readonly number[]): string[] {
  const type = values.every((value) => Math.abs(value) <= 0x7fff) ? 'int' : 'long';
  if (values.length === 0) return [`${type} ${variable}[];`];
  if (values.length <= ZEROS_PASSED) return [`${type} ${variable}[] = {${values.join(', ')}};`];
  return [
    `${type} ${variable}[];`,
    `ArrayInit(${variable}, 0, ${values.length});`,
    ...values.flatMap((value, index) => (value === 0 ? [] : [`${variable}[${index}] = ${value};`])),
  ];
}

/** The name that the file gets on a brick, as a string. */
export function nxcName(fileName: string): Prepared {
  const name = nameOnBrick(fileName);
  if (survivesQuoting(name)) return { setUp: [], code: `"${name}"` };
  const codes = Array.from(name, (character) => character.charCodeAt(0));
  return { setUp: [`byte name[] = {${codes.join(', ')}, 0};`], code: 'name' };
}

function fontCall(start: string, args: readonly number[], options: number): string[] {
  const codes = args.includes(0) ? args.slice(0, args.indexOf(0)) : args;
  const direction = directionIn(options);
  const flags = [
    ...(direction === DIRECTIONS[0] ? [] : [direction.nxcName]),
    ...(options & Option.wrap ? ['DRAW_OPT_FONT_WRAP'] : []),
  ];
  const lastArgument = flags.length > 0 ? `, ${flags.join(' | ')}` : '';
  const text = String.fromCharCode(...codes);
  if (survivesQuoting(text)) return [`FontTextOut(${start}, "${text}"${lastArgument});`];
  return [
    `byte codes[] = {${codes.join(', ')}};`,
    `FontTextOut(${start}, ByteArrayToStr(codes)${lastArgument});`,
  ];
}

/**
 * Even inside a string, `nbc` acts on comments, apostrophes, `__LINE__` and `sizeof(…)`, and what lies beyond
 * ASCII depends on the source's encoding. So only plain text is quoted, and all else is written as numbers.
 */
function survivesQuoting(text: string): boolean {
  return /^[\w .,:!?%+=~()-]*$/.test(text) && !/__|(sizeof|valueof|isconst|typeof) *\(/i.test(text);
}
