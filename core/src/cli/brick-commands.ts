import type { Command } from 'commander';
import type { BrickOptions } from './brick.js';
import { addCallOptions, addFormatOption, addImageOptions, addScaleOption } from './options.js';

const load = () => import('./brick.js');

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
      .option('--port <path>', "the brick's Bluetooth serial port (default: use USB)");
    return command.action(async (operand: Operand) =>
      finish(await pick(await load())(command.opts(), operand)),
    );
  };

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
  addImageOptions(
    add('send <input...>', 'put pictures on it, converting as "ric convert" does', ({ send }) => send).option(
      '--force',
      'replace files on the brick',
    ),
  );
  add('delete <name...>', 'delete the files of exactly these names', ({ remove }) => remove);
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
