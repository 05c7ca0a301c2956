import { Command, CommanderError } from 'commander';
import { FORMATS } from '../io/formats.js';
import { describeFileError } from '../node/file-errors.js';
import { VERSION } from '../version.js';
import { addBrickCommands } from './brick-commands.js';
import { convert } from './convert.js';
import { check, info } from './info-and-check.js';
import type { FontCommandOptions } from './font.js';
import {
  addCallOptions,
  addDrawingOptions,
  addFontOptions,
  addFormatOption,
  addImageOptions,
  addScaleOption,
  addTimeOption,
  cellSize,
  integerFrom,
  parameterIndex,
  type ConvertOptions,
  type DrawingOptions,
} from './options.js';
import type { PlayerOptions } from './write-player.js';
import { show } from './show.js';
import { OutputClosed, print, printable, printError, UsageError } from './printing.js';
import { THUMBNAIL_SIZES } from './thumbnail-sizes.js';
import { thumbnail } from './thumbnail.js';
import { expandWildcards } from './wildcards.js';

const WRONG_USAGE = 2;
const INPUTS =
  'RIC files, scripts, images, C, NXC or NBC programs, folders, archives, or - for standard input';
const TRANSPARENT = Object.entries(FORMATS).flatMap(([name, row]) => (row.canBeTransparent ? name : []));

const EXAMPLES = `
Examples:
  ric show face.ric
  ric info --json face.ric
  ric check pictures/
  ric convert face.ric -o face.png --scale 4
  ric convert gauge.ric -o gauge.svg --screen --arg 0=75
  ric convert pack.rbtx pictures/ -o out/ --to png
  ric convert photo.jpg -o photo.ric --auto
  ric convert walk.gif --frames -o walk.ric
  ric font DejaVuSans.ttf --size 12 -o sans.ric
  ric convert face.ric -o - --to rs
  ric brick send face.ric
  ric brick play walk.ric

Exit status: 0 on success, 1 if a file failed, 2 for wrong usage.`;

/** Parses the arguments, runs the command and returns its exit status. */
export async function runCommand(args: readonly string[]): Promise<number> {
  let status = 0;
  try {
    await createProgram((code) => (status = code)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
    printError(`ric: ${printable(describeFileError(error))}\n`);
    return error instanceof UsageError ? WRONG_USAGE : 1;
  }
}

function createProgram(finish: (status: number) => void): Command {
  const program = new Command('ric')
    .description('Show, explain and convert the .ric pictures of the LEGO MINDSTORMS NXT.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: print,
      writeErr: printError,
      outputError: (text, write) => write(text.split('\n').map(printable).join('\n')),
    })
    .showHelpAfterError('Run "ric --help" for examples.')
    .addHelpText('afterAll', EXAMPLES);

  const onInputs = <Options>(
    name: string,
    summary: string,
    run: (paths: string[], options: Options) => Promise<number>,
  ): Command =>
    program
      .command(name)
      .description(summary)
      .argument('<input...>', INPUTS)
      .action(async (paths: string[], options: Options) =>
        finish(await run(expandWildcards(paths), options)),
      );

  const converter = onInputs<ConvertOptions>(
    'convert',
    'convert to and from images, source code and RICScript',
    convert,
  )
    .requiredOption('-o, --output <path>', 'a file, a folder, or - for standard output')
    .option('--force', 'replace files that exist');
  addScaleOption(addDrawingOptions(addFormatOption(converter)))
    .option('--transparent', `leave the paper see-through (${TRANSPARENT.join(', ').toUpperCase()})`)
    .option('--sweep <i>', 'the parameter that a GIF animates (default: the first)', parameterIndex);
  converter
    .option('--frames', 'join all frames of the inputs into one animation, or number them in a folder')
    .option('--every <n>', 'with --frames, keep only one frame in n', integerFrom(1, 1000))
    .option('--cell <wxh>', 'with --frames, cut a sprite sheet into frames of this size', cellSize);
  addImageOptions(converter);

  addFontOptions(program.command('font'))
    .description('make a RIC font')
    .argument(
      '<input>',
      'a TTF, OTF, TTC, WOFF, WOFF2, OTB or BDF file, or an image with a glyph in each cell',
    )
    .requiredOption('-o, --output <path>', 'a file, or - for standard output')
    .option('--force', 'replace a file that exists')
    .action(async (input: string, options: FontCommandOptions) =>
      finish(await (await import('./font.js')).font(input, options)),
    );

  addCallOptions(onInputs<DrawingOptions>('info', 'say what a file is and which parameters it takes', info))
    .option('--json', 'print a JSON array')
    .option('--nxc', 'add a whole NXC program that shows it on a brick');
  addCallOptions(onInputs<DrawingOptions>('check', 'list what is wrong with a file', check));
  addDrawingOptions(onInputs<DrawingOptions>('show', 'draw in the terminal', show));

  addBrickCommands(program, finish);
  addTimeOption(
    onInputs<PlayerOptions>('player', 'write a program that plays pictures on a brick', async (...given) =>
      (await import('./write-player.js')).player(...given),
    )
      .requiredOption('-o, --output <path>', 'an .rxe file, or - for standard output')
      .option('--force', 'replace a file that exists'),
  );

  program
    .command('thumbnail')
    .description('write a preview as a PNG for a file manager, replacing the output')
    .argument('<input>', 'a RIC file, as a path or a file:// URL')
    .argument('<output>', 'the PNG to write')
    .option(
      '--size <n>',
      'the longest side in pixels',
      integerFrom(1, THUMBNAIL_SIZES.most),
      THUMBNAIL_SIZES.usual,
    )
    .action(async (input: string, output: string, options: { size: number }) =>
      finish(await thumbnail(input, output, options)),
    );
  return program;
}
