import { InvalidArgumentError, Option, type Command } from 'commander';
import { describeLacking } from '../analyse/summary.js';
import { USUAL_STILL_MS } from '../brick/play-list.js';
import type { ImageImportOptions } from '../convert/import-options.js';
import type { Cell } from '../convert/sheet-cells.js';
import { spell } from '../document/text-to-font-codes.js';
import { argumentsWith, INT32_MAX, INT32_MIN, type Call, type View } from '../draw/call.js';
import type { Firmware } from '../draw/firmware.js';
import { textCall } from '../draw/text.js';
import { messageOf } from '../errors.js';
import { parseCharacters } from '../font/characters.js';
import { FRAME_MS, USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import type { RicFile } from '../format/ops.js';
import { ARGUMENT_COUNT, isFontDescription } from '../format/words.js';
import { FORMATS, type Format } from '../io/formats.js';
import { LIMITS } from '../limits.js';

export interface DrawingOptions {
  readonly screen?: boolean;
  readonly firmware?: Firmware;
  readonly arg?: readonly (readonly [number, number])[];
  readonly at?: readonly [number, number];
  readonly text?: string;
}

export interface ConvertOptions extends DrawingOptions, ImageImportOptions {
  readonly output: string;
  readonly to?: Format;
  readonly scale?: number;
  readonly transparent?: boolean;
  readonly sweep?: number;
  readonly force?: boolean;
  readonly auto?: boolean;
  readonly frames?: boolean;
  readonly every?: number;
  readonly cell?: Cell;
}

export function integerFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\s*([+-]?\d+|0x[\da-f]+)\s*$/i.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

const DAY_MS = 86_400_000;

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

export function addTimeOption(command: Command): Command {
  return command.option(
    '--ms <n>',
    `milliseconds for a still (default: ${USUAL_STILL_MS}), and for frames with no time of their own (default: ${USUAL_FRAME_MS})`,
    integerFrom(FRAME_MS.least, DAY_MS),
  );
}

function numbers(text: string, separator: string | RegExp, example: string): number[] {
  const parts = text.split(separator);
  if (parts.length === example.split(separator).length) return parts.map(int32);
  throw new InvalidArgumentError(`Expected numbers such as ${example}.`);
}

export function cellSize(text: string): { width: number; height: number } {
  const [width = 0, height = 0] = numbers(text, /[x×,]/i, '6x8');
  return { width, height };
}

export function addImageOptions(command: Command): Command {
  const sizes = 'shrink to 100×64, cover it, or neither (default: keep only pure black and white)';
  return command
    .optionsGroup('When the input is an image:')
    .option('--auto', 'choose what suits the image, as the window does; the options below still count')
    .option('--crop <x,y,w,h>', "take only this part, counted from the image's top left", (text) => {
      const [x, y, width, height] = numbers(text, ',', '10,20,300,200');
      return { x, y, width, height };
    })
    .addOption(new Option('--size <how>', sizes).choices(['fit', 'fill', 'keep']))
    .option(
      '--place <where>',
      '"centre" or x,y on the screen, which is then stored whole; what falls off is left out',
      (text) => {
        if (/^cent(re|er)$/.test(text)) return 'centre';
        const [x, y] = numbers(text, ',', '10,20');
        return { x, y };
      },
    )
    .option(
      '--threshold <n>',
      'the brightness, 0 to 100, up to which a pixel is black, or "auto" or "adaptive" (default: 50, or auto if that is blank)',
      (text) => (text === 'auto' || text === 'adaptive' ? text : integerFrom(0, 100)(text)),
    )
    .addOption(
      new Option(
        '--cartoon',
        'draw the borders between flat colours, for emoji, clip art and logos',
      ).conflicts(['threshold', 'dither']),
    )
    .option('--dither', 'turn shades into patterns of dots')
    .option('--stretch', 'spread the shades from black to white')
    .option('--invert', 'swap black and white');
}

export function addFontOptions(command: Command): Command {
  return command
    .option(
      '--size <pixels>',
      "the em of a TTF or OTF font (default: a pixel font's own, or 12)",
      integerFrom(4, 96),
    )
    .option(
      '--weight <number>',
      'the weight of a variable font, where 700 is bold (default: 400)',
      integerFrom(1, 1000),
    )
    .option('--chars <range>', 'the characters, such as A-Z,0-9,äöü,0xF101 (default: 32-126)', (text) => {
      try {
        return parseCharacters(text);
      } catch (error) {
        throw new InvalidArgumentError(messageOf(error));
      }
    })
    .option('--cell <wxh>', 'the size of a cell in a sheet of glyphs, such as 6x8', cellSize)
    .addOption(
      new Option('--spacing <how>', "the glyphs' widths (default: the font's own)").choices([
        'fixed',
        'proportional',
      ]),
    );
}

export function viewOf({ screen }: DrawingOptions): View {
  return screen ? 'screen' : 'picture';
}

/**
 * Undefined if the user asked for nothing special, which lets a blank picture be previewed. Says in `notes` which
 * characters of the text a font lacks.
 */
export function callOf(
  { firmware, arg, at, text }: DrawingOptions,
  file: RicFile,
  notes: string[] = [],
): Call | undefined {
  if (firmware !== 'lego' && !arg && !at && text === undefined) return undefined;
  const [x, y] = at ?? [0, 0];
  const call =
    text === undefined ? { args: argumentsWith(arg ?? []) } : textCall(codesFor(text, file, notes));
  return { ...call, firmware, x, y };
}

function codesFor(text: string, file: RicFile, notes: string[]): string {
  if (!file.ops.some(isFontDescription)) return text;
  const { codes, lacking } = spell(text, file, { keepsLacking: true });
  notes.push(...lacking.map(describeLacking));
  return codes;
}
