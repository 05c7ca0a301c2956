import { InvalidArgumentError, Option, type Command } from 'commander';
import { argumentsWith, INT32_MAX, INT32_MIN, type Call, type View } from '../draw/call.js';
import type { Firmware } from '../draw/firmware.js';
import { textCall } from '../draw/text.js';
import { ARGUMENT_COUNT } from '../format/words.js';
import { FORMATS } from '../io/formats.js';
import { LIMITS } from '../limits.js';

export interface DrawingOptions {
  readonly screen?: boolean;
  readonly firmware?: Firmware;
  readonly arg?: readonly (readonly [number, number])[];
  readonly at?: readonly [number, number];
  readonly text?: string;
}

export function integerFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\s*([+-]?\d+|0x[\da-f]+)\s*$/i.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

const int32 = integerFrom(INT32_MIN, INT32_MAX);
export const parameterIndex = integerFrom(0, ARGUMENT_COUNT - 1);

function pair(text: string, separator: string, example: string): [string, string] {
  const [first, second, ...rest] = text.split(separator);
  if (first === undefined || second === undefined || rest.length > 0) {
    throw new InvalidArgumentError(`Expected two numbers, such as ${example}.`);
  }
  return [first, second];
}

function collectArgument(text: string, earlier: DrawingOptions['arg'] = []): DrawingOptions['arg'] {
  const [index, value] = pair(text, '=', '0=75');
  return [...earlier, [parameterIndex(index), int32(value)]];
}

function checkText(text: string): string {
  if (Array.from(text).length <= ARGUMENT_COUNT) return text;
  throw new InvalidArgumentError(`The brick draws at most ${ARGUMENT_COUNT} characters.`);
}

/** The options that say how a program calls the file. */
export function addCallOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--firmware <name>', 'the firmware to draw as (default: enhanced)').choices([
        'lego',
        'enhanced',
      ]),
    )
    .option('--arg <i=v>', 'give parameter i the value v; repeat it for more', collectArgument)
    .option('--at <x,y>', 'the position to draw at', (text) => pair(text, ',', '10,20').map(int32))
    .addOption(
      new Option('--text <string>', 'the text that a font draws').argParser(checkText).conflicts('arg'),
    );
}

export function addDrawingOptions(command: Command): Command {
  return addCallOptions(command).option('--screen', "draw the brick's 100×64 screen, not the whole picture");
}

export function addFormatOption(command: Command): Command {
  const option = new Option('--to <format>', "the format to write (default: by the output's extension)");
  return command.addOption(option.choices(Object.keys(FORMATS)));
}

export function addScaleOption(command: Command): Command {
  return command.option(
    '--scale <n>',
    'image pixels along one picture pixel (default: 1)',
    integerFrom(1, LIMITS.pictureSide),
  );
}

export function addImageOptions(command: Command): Command {
  return command
    .optionsGroup('When the input is an image:')
    .addOption(
      new Option(
        '--size <how>',
        'shrink to 100×64, or not (default: keep only pure black and white)',
      ).choices(['fit', 'keep']),
    )
    .option(
      '--threshold <n>',
      'the brightness, 0 to 100, up to which a pixel is black, or "auto" (default: 50, or auto if that is blank)',
      (text) => (text === 'auto' ? text : integerFrom(0, 100)(text)),
    )
    .option('--dither', 'turn shades into patterns of dots')
    .option('--invert', 'swap black and white');
}

export function viewOf({ screen }: DrawingOptions): View {
  return screen ? 'screen' : 'picture';
}

/** Undefined if the user asked for nothing special, which lets a blank picture be previewed. */
export function callOf({ firmware, arg, at, text }: DrawingOptions): Call | undefined {
  if (firmware !== 'lego' && !arg && !at && text === undefined) return undefined;
  const [x, y] = at ?? [0, 0];
  return { ...(text === undefined ? { args: argumentsWith(arg ?? []) } : textCall(text)), firmware, x, y };
}
