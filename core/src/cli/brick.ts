import { join } from 'node:path';
import { requireRic } from '../analyse/identify.js';
import type { TransferOptions } from '../brick/files.js';
import { doEach } from '../brick/batch.js';
import {
  describeBrick,
  describeClash,
  planBatch,
  sendPlan,
  type Outgoing,
  type PlannedFile,
} from '../brick/plan.js';
import { exportFile, pictureToShow } from '../convert/export-file.js';
import { bitmapToRic } from '../convert/make-ric.js';
import { parseRic } from '../format/parse.js';
import { extensionOf, isRicName, safeSegment, stemOf, UniqueNames } from '../io/file-names.js';
import { keepOnDisk } from '../node/rescued-files.js';
import { listUsbBricks } from '../node/usb-link.js';
import { withBrick, type ConnectionOptions, type Session } from './brick-session.js';
import { gatherInputs } from './inputs.js';
import { callOf, type ConvertOptions } from './options.js';
import { gatherOutgoing } from './files-to-send.js';
import { formatFor, writeOutput } from './output.js';
import { print, printable, printJson, Report, UsageError } from './printing.js';
import { expandWildcards } from './wildcards.js';

export interface BrickOptions extends ConnectionOptions, Partial<ConvertOptions> {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly keepBoth?: boolean;
  readonly discard?: boolean;
  readonly ms?: number;
}

export async function find({ json }: BrickOptions): Promise<number> {
  const bricks = await listUsbBricks();
  if (json) printJson(bricks);
  else if (bricks.length === 0) new Report().note('brick', 'No brick was found on USB.');
  else print(bricks.map(({ address, name }) => `${address}  ${printable(name)}\n`).join(''));
  return 0;
}

export function info(options: BrickOptions): Promise<number> {
  return withBrick(options, new Report(), async ({ brick }) => {
    await brick.recoverFlash();
    const facts = await brick.info();
    if (options.json) printJson(facts);
    else print([`${printable(facts.name)} (${facts.address})`, ...describeBrick(facts)].join('\n  ') + '\n');
  });
}

export function list(options: BrickOptions): Promise<number> {
  return withBrick(options, new Report(), async ({ brick }) => {
    const files = (await brick.list()).filter(({ name }) => options.all || extensionOf(name) === 'ric');
    if (options.json) printJson(files);
    else print(files.map(({ name, size }) => `${String(size).padStart(7)}  ${printable(name)}\n`).join(''));
  });
}

export function get(options: BrickOptions, names: readonly string[]): Promise<number> {
  const report = new Report();
  if (options.output === '-' && names.length > 1)
    report.note(
      'get',
      'The files follow each other on standard output. To keep them apart, give -o a folder.',
    );
  return withBrick(options, report, (session) => copy(session, names, options, report));
}

export function backup(options: BrickOptions): Promise<number> {
  if (options.output === '-') throw new UsageError('A backup needs a folder. Give one to -o.');
  const report = new Report();
  return withBrick(options, report, async (session) => {
    const files = (await session.brick.list()).filter(({ name }) => options.all || isRicName(name));
    if (files.length === 0) return report.note('brick', 'It has no pictures, so nothing was copied.');
    await copy(session, files.map(({ name }) => name).sort(), options, report);
  });
}

async function copy(
  { brick, batch }: Session,
  names: readonly string[],
  { output, force }: BrickOptions,
  report: Report,
): Promise<void> {
  const written = new UniqueNames();
  const copyOne = async (name: string, transfer: TransferOptions): Promise<void> => {
    const { memory } = await brick.read(name, transfer);
    if (output === '-') return writeOutput('-', memory, force, report);
    const safe = safeSegment(name);
    const onDisk = written.next(stemOf(safe), safe.slice(stemOf(safe).length + 1));
    writeOutput(join(output!, onDisk), memory, force, report);
    if (onDisk !== name) report.note(name, `On the disk it is named “${onDisk}”.`);
  };
  await batch<string>(String, (options) => doEach(brick, 'Copied', names, copyOne, options));
}

export async function send(options: BrickOptions, paths: readonly string[]): Promise<number> {
  const report = new Report();
  const outgoing = await gatherOutgoing(expandWildcards(paths), options, report);
  if (outgoing.length === 0) return 1;

  const onClash: Outgoing['onClash'] = options.keepBoth ? 'keep-both' : options.force ? 'replace' : 'skip';
  return withBrick(options, report, async ({ brick, batch }) => {
    const { info, files: present, activity } = await brick.survey();
    const plan = planBatch(
      outgoing.map((file) => ({ ...file, onClash })),
      info,
      present,
      activity,
    );
    const files = plan.files.map(withAdvice);
    const labelOf = (file: PlannedFile): string => outgoing[files.indexOf(file)]!.label;
    for (const warning of plan.warnings) report.note('brick', warning);
    if (files.length > 1) report.note('brick', plan.summary);
    await batch(labelOf, (batchOptions) =>
      sendPlan(brick, { ...plan, files }, keepOnDisk(), {
        ...batchOptions,
        onEnd: (file, reason) => {
          batchOptions.onEnd?.(file, reason);
          if (reason === undefined) for (const warning of file.warnings) report.note(labelOf(file), warning);
        },
      }),
    );
  });
}

function withAdvice(file: PlannedFile): PlannedFile {
  const { clash, brickName, keepBothName, problem } = file;
  if (!clash || problem !== describeClash(clash, brickName)) return file;
  return { ...file, problem: `${problem} ${adviceOnClash(clash, keepBothName!)}` };
}

export function adviceOnClash(clash: 'brick' | 'batch', keepBothName: string): string {
  const replacing = clash === 'brick' ? '--force to replace it, or ' : '';
  return `Add ${replacing}--keep-both to send this one as “${keepBothName}”.`;
}

export function capture(options: BrickOptions): Promise<number> {
  const { output = '-', to, scale, force } = options;
  const format = formatFor(output, to);
  const report = new Report();
  return withBrick(options, report, async ({ brick }) => {
    const bitmap = await brick.capture();
    const { bytes } = exportFile(format, 'screen.ric', bitmapToRic(bitmap), { bitmap, scale });
    writeOutput(output, bytes, force, report);
  });
}

export async function show(options: BrickOptions, path: string): Promise<number> {
  const report = new Report();
  const [input, ...others] = await gatherInputs(expandWildcards([path]), report);
  if (!input) return 1;
  const file = parseRic(await input.readRic(options));
  const notes = requireRic(file);
  const call = callOf(options, file, notes);
  const screen = pictureToShow(file, { view: 'screen', call }, notes);
  const bitmap = screen.bits.some(Boolean) ? screen : pictureToShow(file, { call }, notes);
  if (others.length > 0) notes.push(`Only this, the first of ${others.length + 1} pictures, is shown.`);
  return withBrick(options, report, async ({ brick }) => {
    if (!(await brick.show(bitmap)))
      notes.push(
        brick.wasButtonPressed
          ? 'A button was pressed on the brick, so its menu is back.'
          : 'The brick is busy with a program or a dialog, which may draw over the picture.',
      );
    for (const note of notes) report.note(input.label, note);
  });
}
