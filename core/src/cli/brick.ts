import { join } from 'node:path';
import { requireRic } from '../analyse/identify.js';
import { Brick } from '../brick/brick.js';
import { BrickError } from '../brick/errors.js';
import type { TransferOptions } from '../brick/files.js';
import { describeBrick, planSending, type Outgoing } from '../brick/plan.js';
import { exportFile, pictureToShow } from '../convert/export-file.js';
import { type ImageImportOptions } from '../convert/import-options.js';
import { bitmapToRic } from '../convert/make-ric.js';
import { parseRic } from '../format/parse.js';
import { extensionOf, isRicName, safeSegment, stemOf, UniqueNames } from '../io/file-names.js';
import type { Format } from '../io/formats.js';
import { describeFileError } from '../node/file-errors.js';
import { keepOnDisk } from '../node/keeper.js';
import { openSerialLink } from '../node/serial-link.js';
import { openUsbLink } from '../node/usb-link.js';
import { forEachInput, gatherInputs } from './inputs.js';
import { callOf, type DrawingOptions } from './options.js';
import { formatFor, writeOutput } from './output.js';
import { print, printable, printJson, Report } from './terminal.js';
import { expandWildcards } from './wildcards.js';

export interface BrickOptions extends DrawingOptions, ImageImportOptions {
  readonly port?: string;
  readonly json?: boolean;
  readonly all?: boolean;
  readonly force?: boolean;
  readonly output?: string;
  readonly to?: Format;
  readonly scale?: number;
}

interface Session {
  readonly brick: Brick;
  /** Does `work` for each item. One that fails does not stop the others, unless the brick is gone. */
  readonly each: <Item>(
    items: readonly Item[],
    labelOf: (item: Item) => string,
    work: (item: Item, transfer: TransferOptions) => Promise<void>,
  ) => Promise<void>;
}

const KEEP_AWAKE_MS = 60_000;

/** Ctrl+C ends a transfer in good order, which may mean putting a file back. */
async function withBrick(
  { port }: BrickOptions,
  report: Report,
  work: (session: Session) => Promise<void>,
): Promise<number> {
  const brick = await Brick.connect(await (port === undefined ? openUsbLink() : openSerialLink(port)));
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const keepAwake = (): void => void brick.keepAwake().catch(() => undefined);
  const timer = setInterval(keepAwake, KEEP_AWAKE_MS);

  const each: Session['each'] = async (items, labelOf, act) => {
    for (const item of items) {
      const label = labelOf(item);
      const onProgress = (share: number): void =>
        report.progress(`${printable(label)}: ${Math.floor(share * 100)}%`);
      if (stopping.signal.aborted || !brick.isConnected) report.fail(label, 'It was not tried.');
      else
        await act(item, { signal: stopping.signal, onProgress }).catch((error: unknown) => {
          const hint =
            error instanceof BrickError && error.code === 'file-exists' ? ' Add --force to replace it.' : '';
          report.fail(label, describeFileError(error) + hint);
        });
    }
    report.clearProgress();
  };
  try {
    await work({ brick, each });
    return report.exitCode;
  } finally {
    clearInterval(timer);
    await brick.close();
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}

export function info(options: BrickOptions): Promise<number> {
  return withBrick(options, new Report(), async ({ brick }) => {
    const facts = await brick.info();
    if (options.json) printJson(facts);
    else
      print(
        `${printable(facts.name)} (${facts.address})\n${describeBrick(facts)
          .map((line) => `  ${line}\n`)
          .join('')}`,
      );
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
  const written = new UniqueNames();
  const report = new Report();
  if (options.output === '-' && names.length > 1)
    report.note(
      'get',
      'The files follow each other on standard output. To keep them apart, give -o a folder.',
    );
  return withBrick(options, report, ({ brick, each }) =>
    each(names, String, async (name, transfer) => {
      const { memory } = await brick.read(name, transfer);
      if (options.output === '-') return writeOutput('-', memory, options.force);
      const safe = safeSegment(name);
      const onDisk = written.next(stemOf(safe), safe.slice(stemOf(safe).length + 1));
      writeOutput(join(options.output!, onDisk), memory, options.force);
      if (onDisk !== name) report.note(name, `On the disk it is named “${onDisk}”.`);
    }),
  );
}

export async function send(options: BrickOptions, paths: readonly string[]): Promise<number> {
  const report = new Report();
  const outgoing: (Outgoing & { label: string })[] = [];
  await forEachInput(
    await gatherInputs(expandWildcards(paths), report),
    report,
    async ({ label, name, readRic }) => {
      const bytes = await readRic(options);
      requireRic(parseRic(bytes));
      outgoing.push({ label, bytes, name: isRicName(name) ? name : `${stemOf(name)}.ric` });
    },
  );
  if (outgoing.length === 0) return 1;

  return withBrick(options, report, async ({ brick, each }) => {
    // The brick's figure for its free flash can be too low, so whether a file fits is left for it to say.
    const planned = planSending(outgoing, await brick.info()).map((file, index) => ({
      ...outgoing[index]!,
      ...file,
    }));
    await each(
      planned,
      ({ label }) => label,
      async ({ label, brickName, bytes, warnings }, transfer) => {
        await brick.send(brickName, bytes, {
          ...transfer,
          replace: options.force ? keepOnDisk() : undefined,
        });
        for (const warning of warnings) report.note(label, warning);
      },
    );
  });
}

export function remove(options: BrickOptions, names: readonly string[]): Promise<number> {
  return withBrick(options, new Report(), ({ brick, each }) =>
    each(names, String, (name) => brick.delete(name)),
  );
}

export function capture(options: BrickOptions): Promise<number> {
  const { output = '-', to, scale, force } = options;
  const format = formatFor(output, to);
  return withBrick(options, new Report(), async ({ brick }) => {
    const bitmap = await brick.capture();
    writeOutput(
      output,
      exportFile(format, 'screen.ric', bitmapToRic(bitmap), { bitmap, scale }).bytes,
      force,
    );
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
      notes.push('The brick is busy with a program or a dialog, which may draw over the picture.');
    for (const note of notes) report.note(input.label, note);
  });
}
