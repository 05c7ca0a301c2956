import { checkCall, type Call } from '../draw/call.js';
import { DIRECTIONS, directionIn } from '../draw/directions.js';
import { Option } from '../format/words.js';
import type { Nature } from './analyse.js';

/** The NXC statements that make `call` on a brick, for a file stored there as `fileName`. */
export function nxcCall(fileName: string, { kind, parameters }: Nature, call?: Call): string {
  const { x, y, args, options } = checkCall(call);
  const start = `${x}, ${y}, ${nxcString(fileName)}`;
  if (kind === 'font') return fontCall(start, args, options);

  const values = args.slice(0, (parameters.at(-1)?.index ?? -1) + 1);
  if (parameters.length > 0 && values.length === 0) return `int params[];\nGraphicOutEx(${start}, params);`;
  if (values.every((value) => value === 0)) return `GraphicOut(${start});`;
  const type = values.every((value) => Math.abs(value) <= 0x7fff) ? 'int' : 'long';
  return `${type} params[] = {${values.join(', ')}};\nGraphicOutEx(${start}, params);`;
}

/** The same for one frame of an animation. It reads alike for every frame, the first included. */
export function nxcFrame(fileName: string, call?: Call): string {
  const { x, y, args } = checkCall(call);
  return `int frame[] = {${args[0] ?? 0}};\nGraphicOutEx(${x}, ${y}, ${nxcString(fileName)}, frame);`;
}

function fontCall(start: string, args: readonly number[], options: number): string {
  const codes = args.includes(0) ? args.slice(0, args.indexOf(0)) : args;
  const direction = directionIn(options);
  const flags = [
    ...(direction === DIRECTIONS[0] ? [] : [direction.nxcName]),
    ...(options & Option.wrap ? ['DRAW_OPT_FONT_WRAP'] : []),
  ];
  const lastArgument = flags.length > 0 ? `, ${flags.join(' | ')}` : '';
  const text = String.fromCharCode(...codes);
  if (/^[ -~]*$/.test(text) && !/["\\]/.test(text)) return `FontTextOut(${start}, "${text}"${lastArgument});`;
  // As numbers, the codes reach the brick whatever the source file's encoding.
  return `byte codes[] = {${codes.join(', ')}};\nFontTextOut(${start}, ByteArrayToStr(codes)${lastArgument});`;
}

/** A brick's file names are plain ASCII, so anything else would not name the file anyway. */
export function nxcString(text: string): string {
  return `"${text.replace(/[^ -~]|["\\]/gu, '_')}"`;
}
