import { Option, type Command } from 'commander';
import type { BrickOptions } from './brick.js';
import {
  addCallOptions,
  addFormatOption,
  addImageOptions,
  addScaleOption,
  addTimeOption,
} from './options.js';

const load = async () => ({
  ...(await import('./brick.js')),
  ...(await import('./brick-delete.js')),
  ...(await import('./brick-play.js')),
  ...(await import('./brick-restore.js')),
});

const keepBoth = (): Option =>
  new Option('--keep-both', 'give a file another name if its own is taken').conflicts('force');

export function addBrickCommands(program: Command, finish: (status: number) => void): void {
  const brick = program.command('brick').description('talk to a brick, over USB or Bluetooth');
  const add = <Operand>(
    usage: string,
    summary: string,
    pick: (
      commands: Awaited<ReturnType<typeof load>>,
    ) => (options: BrickOptions, operand: Operand) => Promise<number>,
  ): Command => {
    const command = brick
      .command(usage)
      .description(summary)
      .option('--port <path>', "the brick's Bluetooth serial port (default: use USB)")
      .option('--brick <name>', "the brick's name or address, if there are several on USB");
    return command.action(async (operand: Operand) =>
      finish(await pick(await load())(command.opts(), operand)),
    );
  };

  brick
    .command('find')
    .description('list the bricks on USB')
    .option('--json', 'print a JSON array')
    .action(async (options: BrickOptions) => finish(await (await load()).find(options)));
  add('info', 'show its name, firmware, battery and free flash', ({ info }) => info).option(
    '--json',
    'print a JSON object',
  );
  add('list', 'list its pictures', ({ list }) => list)
    .option('--json', 'print a JSON array')
    .option('--all', 'list files of every kind');
  add('get <name...>', 'copy files from it', ({ get }) => get)
    .requiredOption('-o, --output <folder>', 'the folder to copy into')
    .option('--force', 'replace files that exist');
  add('backup', 'copy all its pictures', ({ backup }) => backup)
    .requiredOption('-o, --output <folder>', 'the folder to copy into')
    .option('--all', 'copy files of every kind')
    .option('--force', 'replace files that exist');
  addImageOptions(
    add(
      'send <input...>',
      'put pictures and .rxe programs on it, converting as "ric convert" does',
      ({ send }) => send,
    )
      .option('--frames', 'keep all frames of an animated image (default: only beside a player)')
      .option('--force', 'replace files on the brick')
      .addOption(keepBoth()),
  );
  addImageOptions(
    addTimeOption(
      add('play <input...>', 'send pictures with a program that plays them, and start it', ({ play }) => play)
        .option('--force', 'stop a running program, and replace pictures on the brick')
        .addOption(keepBoth()),
    ),
  );
  add('restore', 'put back the old files of replacements that were cut short', ({ restore }) => restore)
    .option('--force', 'replace files on the brick')
    .addOption(keepBoth())
    .addOption(new Option('--discard', 'delete the old files instead').conflicts(['force', 'keepBoth']));
  add(
    'delete <name...>',
    'delete the files of exactly these names, and the players whose last picture is among them',
    ({ deleteFiles }) => deleteFiles,
  );
  addScaleOption(
    addFormatOption(
      add('capture', 'save what its screen shows', ({ capture }) => capture)
        .requiredOption('-o, --output <path>', 'a file, or - for standard output')
        .option('--force', 'replace a file that exists'),
    ),
  );
  addImageOptions(
    addCallOptions(
      add('show <input>', 'put a picture on its screen, until a button is pressed', ({ show }) => show),
    ),
  );
}
