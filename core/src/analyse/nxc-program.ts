import { checkCall, type Call } from '../draw/call.js';
import { RicError } from '../errors.js';
import { USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import type { Nature } from './analyse.js';
import { argumentCountOf, nxcArray, nxcName, nxcStatements } from './nxc-call.js';

/** `-v=105` suits every firmware. With `-EF`, `Wait` fails on LEGO's, and without it a font does not compile. */
const TARGETS = {
  lego: { flags: '-v=105', firmware: 'any firmware' },
  enhanced: { flags: '-EF', firmware: 'the enhanced firmware only' },
} as const;

type Target = (typeof TARGETS)[keyof typeof TARGETS];

/** Unless a firmware is asked for, the program runs on all that the file suits. */
export function nxcTarget({ kind, needsEnhanced }: Nature, { firmware }: Call = {}): Target {
  return TARGETS[
    kind === 'font' ? 'enhanced' : (firmware ?? (needsEnhanced.length > 0 ? 'enhanced' : 'lego'))
  ];
}

/** A whole program that makes `call` and keeps it on the screen. With `frameTimes`, it plays all the frames. */
export function nxcProgram(
  fileName: string,
  nature: Nature,
  call?: Call,
  frameTimes?: readonly number[],
): string {
  const target = nxcTarget(nature, call);
  if (!frameTimes)
    return program(target, [...nxcStatements(fileName, nature, call), ...forever(['Wait(1000);'])]);
  const { x, y, args } = checkCall(call);
  const others = args.slice(1, argumentCountOf(nature));
  return animation(target, fileName, frameTimes, { x, y, args: [0, ...others] });
}

/**
 * An NXC program that plays an animation, which was sent to the brick from a file named `fileName`. `frameMs` is
 * one time for all frames, or a time for each.
 */
export function nxcLoop(
  fileName: string,
  frameCount: number,
  frameMs: number | readonly number[] = USUAL_FRAME_MS,
): string {
  if (typeof frameMs !== 'number' && frameMs.length !== frameCount)
    throw new RicError('invalid-argument', 'A loop needs one time for all frames, or one for each.');
  return animation(TARGETS.lego, fileName, [frameMs].flat(), { x: 0, y: 0, args: [0] }, frameCount);
}

function animation(
  target: Target,
  fileName: string,
  frameMs: readonly number[],
  { x, y, args }: Required<Pick<Call, 'x' | 'y' | 'args'>>,
  frameCount = frameMs.length,
): string {
  const name = nxcName(fileName);
  const times = frameMs.map(Math.round);
  const isEven = times.every((ms) => ms === times[0]);
  const type = times.every((ms) => ms <= 0xffff) ? 'int' : 'long';
  // Outside the task, the list is stored as data, where inside it would be built by code.
  const table = isEven ? '' : `unsigned ${type} times[] = {\n${inLines(times)}\n};\n\n`;
  const loop = forever([
    `GraphicOutEx(${x}, ${y}, ${name.code}, frame, DRAW_OPT_CLEAR);`,
    `Wait(${isEven ? times[0] : 'times[frame[0]]'});`,
    `frame[0] = (frame[0] + 1) % ${frameCount};`,
  ]);
  return program(target, [...name.setUp, ...nxcArray('frame', args), ...loop], table);
}

function program({ flags, firmware }: Target, statements: readonly string[], globals = ''): string {
  const heading = `// For ${firmware}:\n// nbc ${flags} -O=show.rxe show.nxc\n`;
  return `${heading}${globals}task main() {\n${indented(statements).join('\n')}\n}\n`;
}

/** Left alone, a brick switches itself off after some minutes, even while a program runs. */
function forever(statements: readonly string[]): string[] {
  return ['while (true) {', ...indented(['ResetSleepTimer();', ...statements]), '}'];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function inLines(numbers: readonly number[]): string {
  const perLine = 12;
  const line = (at: number): string => `  ${numbers.slice(at * perLine, (at + 1) * perLine).join(', ')}`;
  return Array.from({ length: Math.ceil(numbers.length / perLine) }, (_, at) => line(at)).join(',\n');
}
