import { Brick, type BrickInfo } from '../brick/brick.js';
import { BrickError } from '../brick/errors.js';
import type { BatchOptions, BatchResult } from '../brick/batch.js';
import { onlyCopies, type RescuedFile } from '../brick/rescue.js';
import { describeFileError } from '../node/file-errors.js';
import { rescuedFiles } from '../node/rescued-files.js';
import { openSerialLink } from '../node/serial-link.js';
import { isCalled, openUsbLink } from '../node/usb-link.js';
import { onStopRequest } from './stop-requests.js';
import { printable, type Report } from './printing.js';

export interface ConnectionOptions {
  readonly port?: string;
  readonly brick?: string;
}

export interface Session {
  readonly brick: Brick;
  /** As it was on connecting. */
  readonly info: BrickInfo;
  /** Files that were on this brick, and are now only on the disk. */
  readonly rescued: readonly RescuedFile[];
  readonly signal: AbortSignal;
  /** Runs a batch with progress, names each item that fails, and sums up if there were several. */
  readonly batch: <Item>(
    labelOf: (item: Item) => string,
    run: (options: BatchOptions<Item>) => Promise<BatchResult<Item>>,
  ) => Promise<BatchResult<Item>>;
}

const KEEP_AWAKE_MS = 60_000;

/** Connects, does the work and returns the exit status. */
export async function withBrick(
  options: ConnectionOptions,
  report: Report,
  work: (session: Session) => Promise<void>,
  { offersRescued = true } = {},
): Promise<number> {
  const brick = await connect(options);
  const stopping = new AbortController();
  const { signal } = stopping;
  const stop = (): void => stopping.abort();
  // A transfer is ended in good order, which may mean putting a file back.
  const stopListening = onStopRequest(stop);
  // Progress written to a terminal that was closed must not end the process halfway.
  if (process.stderr.isTTY) process.stderr.on('error', stop);
  const timer = setInterval(() => void brick.keepAwake().catch(() => undefined), KEEP_AWAKE_MS);

  const batch: Session['batch'] = async (labelOf, run) => {
    const outcome = await run({
      signal,
      explain: describeFileError,
      onProgress: (share, item) => {
        if (!signal.aborted) report.progress(`${printable(labelOf(item))}: ${Math.floor(share * 100)}%`);
      },
      onEnd: (item, reason) => {
        if (reason !== undefined) report.fail(labelOf(item), reason);
      },
    });
    report.clearProgress();
    if (outcome.done.length + outcome.notDone.length > 1) report.note('brick', outcome.sentence);
    return outcome;
  };
  try {
    const info = await brick.info();
    if (options.brick !== undefined && !isCalled(info, options.brick))
      throw new BrickError(
        'other-brick',
        `This brick is ${info.name} (${info.address}), not “${options.brick}”.`,
      );
    const rescued = await onlyCopies(brick, await rescuedFiles(info.address));
    if (offersRescued) for (const file of rescued) report.note(file.name, describeRescued(file));
    await work({ brick, info, rescued, signal, batch });
    return report.exitCode;
  } finally {
    clearInterval(timer);
    await brick.close();
    stopListening();
  }
}

async function connect({ port, brick }: ConnectionOptions): Promise<Brick> {
  try {
    return await Brick.connect(await (port === undefined ? openUsbLink({ brick }) : openSerialLink(port)));
  } catch (cause) {
    if (!(cause instanceof BrickError) || cause.code !== 'several-bricks') throw cause;
    throw new BrickError(cause.code, `${cause.message} Give that to --brick.`, { cause });
  }
}

function describeRescued({ place }: RescuedFile): string {
  return `Replacing it on this brick was cut short. "ric brick restore" puts the old file back; add --discard if you do not want it. Its only copy is at ${place}`;
}
