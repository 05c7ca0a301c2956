// For a file of a miscounted size the firmware takes the lowest gap that is one page too short, and puts the last bytes
// elsewhere. A program cannot be padded, so such gaps are covered while it is written, by a file that is never finished.
import { flashPagesFor, freeFlashPages, isDamagingSize, isMiscountedSize, roomIn } from '../analyse/flash.js';
import { errorFor, Status } from './errors.js';
import { readFreeBytes } from './free-flash.js';
import { nameField, uint32, type Reply, type Wire } from './wire.js';

const COVER = 'covers the gaps.tmp';
const TRIAL = 'tries for a gap.tmp';

/**
 * Runs `write` while the lowest free flash is a run of `pages` pages. No other write may be open, and the brick's
 * figure for its free flash must be fresh. That figure is too low afterwards.
 */
export async function withGapsCovered(wire: Wire, pages: number, write: () => Promise<void>): Promise<void> {
  const free = freeFlashPages(await readFreeBytes(wire));
  if (free < pages) throw errorFor(Status.noSpace);
  if (!(await hasRun(wire, pages))) throw errorFor(Status.notInOnePiece);
  // A cover takes the lowest free pages. So the largest one that leaves a run ends just where that run begins.
  let [least, most] = [0, free - pages];
  while (least < most) {
    const tried = Math.ceil((least + most) / 2);
    if (await withCover(wire, tried, () => hasRun(wire, pages))) least = tried;
    else most = tried - 1;
  }
  await withCover(wire, least, write);
}

async function hasRun(wire: Wire, pages: number): Promise<boolean> {
  const trial = await reserve(wire, 'openWriteLinear', TRIAL, pages);
  if (trial.status === Status.notInOnePiece || trial.status === Status.noSpace) return false;
  await wire.ask('close', [trial.orThrow().handle]);
  return true;
}

async function withCover<Result>(wire: Wire, pages: number, work: () => Promise<Result>): Promise<Result> {
  if (pages === 0) return work();
  // After a cut, handles are closed from the lowest up, and closing the cover first would make the brick forget the
  // file's pages. So a search holds the lowest handle until the cover has taken a higher one.
  const search = await wire.ask('findFirst', nameField('*.*'));
  // A brick with no files has no gaps.
  if (search.status === Status.notFound) return work();
  search.orThrow();
  const cover = await reserve(wire, 'openWrite', COVER, pages);
  await wire.ask('close', [search.handle]);
  cover.orThrow();
  try {
    return await work();
  } finally {
    if (!wire.isBroken) await wire.ask('close', [cover.handle]);
  }
}

/** Opens a file of so many pages. Nothing is written to it, so it vanishes when it is closed. */
function reserve(
  wire: Wire,
  command: 'openWrite' | 'openWriteLinear',
  name: string,
  pages: number,
): Promise<Reply> {
  let size = roomIn(pages);
  while (flashPagesFor(size) > pages || isDamagingSize(size) || isMiscountedSize(size)) size--;
  return wire.ask(command, nameField(name), uint32(size));
}
