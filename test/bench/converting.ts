import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER } from '../support/app';
import { inTurns, timed, timeRatio, type Figure } from './figure';
import { fileWith, folderOf, freshFolder } from './workspace';

/** The baseline: a Node program that reads each file and writes one as long as its PNG. */
const READ_AND_WRITE = `
  const fs = require('node:fs');
  const [from, sizesFile, to] = process.argv.slice(1);
  const sizes = JSON.parse(fs.readFileSync(sizesFile));
  const filler = Buffer.alloc(Math.max(...sizes));
  fs.readdirSync(from).forEach((name, index) => {
    fs.readFileSync(from + '/' + name);
    fs.writeFileSync(to + '/' + name, filler.subarray(0, sizes[index]));
  });
`;

/** Each of our writes takes a temporary file, a link and an unlink, and waits for the disk. The baseline does without those. */
export async function converting(): Promise<Figure[]> {
  const source = folderOf(10_000);
  const convert = [join(APP_FOLDER, 'ric.cjs'), 'convert', source, '--to', 'png', '-o'];
  const node = (...args: string[]) => execFileSync(process.execPath, args, { stdio: 'ignore' });

  const pngs = freshFolder();
  node(...convert, pngs);
  const sizes = readdirSync(pngs).map((name) => statSync(join(pngs, name)).size);
  const sizesFile = fileWith('sizes.json', Buffer.from(JSON.stringify(sizes)));

  const run = (args: string[]) => () => {
    const output = freshFolder();
    const time = timed(() => node(...args, output));
    rmSync(output, { recursive: true });
    return time;
  };
  const [converted, copied] = await inTurns(9, run(convert), run(['-e', READ_AND_WRITE, source, sizesFile]));
  return [timeRatio('ric convert, 10,000 files to PNG', converted, 'read and write', copied, 3)];
}
