import { cpus } from 'node:os';
import { hasCorpus } from '../support/fixtures';
import { browsing } from './browsing';
import { cartoons } from './cartoons';
import { converting } from './converting';
import { drawing, limits } from './drawing';
import { editing } from './editing';
import { explorer } from './explorer';
import type { Figure } from './figure';
import { folders, listing } from './folders';
import { interaction } from './interaction';
import { messages } from './messages';
import { photos } from './photos';
import { oversized, readers } from './readers';
import { startup } from './startup';
import { thumbnail } from './thumbnail';
import { PICTURES } from './workspace';

const BENCHMARKS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  drawing,
  limits,
  startup,
  folders,
  browsing,
  interaction,
  editing,
  listing,
  converting,
  thumbnail,
  explorer,
  photos,
  cartoons,
  messages,
  readers,
  oversized,
};

const printRow = (...cells: string[]) =>
  console.log(cells.map((cell, index) => cell.padEnd([36, 17, 27, 29, 10, 0][index])).join(' '));

// Node reads these certificates as it starts, which would pad every process and flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
console.log(
  hasCorpus
    ? `Pictures: the ${PICTURES.length} of the corpus\n`
    : `Pictures: the ${PICTURES.length} bundled samples, as there is no corpus (see RIC_CORPUS)\n`,
);
printRow('Work', 'Measured', 'Baseline', 'Result', 'Target');
for (const name of names) {
  for (const { work, measured, baseline, result, target, met } of await BENCHMARKS[name]())
    printRow(work, measured, baseline, result, target, met ? 'met' : 'MISSED');
}
