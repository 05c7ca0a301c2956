import { setImmediate as nextTurn } from 'node:timers/promises';
import { LIMITS } from 'ric-core';
import { byNumbers, extensionOf, plural } from 'ric-core/internal';
import type { ImageToImport, Problem, Send } from '../ipc/contract';
import type { Container } from './containers';
import { idFor } from './ids';
import { readOrigin, statOrigin, type Origin } from './origins';

export const FONT_EXTENSIONS: readonly string[] = ['ttf', 'otf', 'ttc', 'otb', 'woff', 'woff2', 'bdf'];

/** Each image waits in memory for its turn in the import dialog. */
const MOST_WAITING_BYTES = 256 * 1024 * 1024;
/** Those from archives are fewer, because unpacking is slow and a tiny archive can ask for much of it. */
const MOST_UNPACKED_BYTES = 64 * 1024 * 1024;
/** Each notice waits to be read before the next shows. */
const MOST_REFUSALS_TOLD = 3;

export interface Importable {
  readonly name: string;
  readonly origin: Origin;
  /** An archive's images are all sorted by its name, and so keep their own order. */
  readonly sortName?: string;
}

export function importable({ name, path, bytes }: Container): Importable {
  return { name, origin: bytes ? { from: 'memory', bytes } : { from: 'disk', path: path! } };
}

export function isFont({ name }: Container): boolean {
  return FONT_EXTENSIONS.includes(extensionOf(name));
}

/** In the order of their names, which for frames is the order of playing. One that is refused leaves its room to the next. */
export async function offerImages(sources: readonly Importable[], send: Send): Promise<void> {
  const images: ImageToImport[] = [];
  const refusals: string[] = [];
  const notices: string[] = [];
  let waitingBytes = 0;
  for (const source of sources.toSorted((a, b) => byNumbers(a.sortName ?? a.name, b.sortName ?? b.name))) {
    if (Math.max(images.length, refusals.length) === LIMITS.frames) {
      notices.push(`Only the first ${images.length} images are imported. For more, use "ric convert".`);
      break;
    }
    await nextTurn();
    const { size } = await statOrigin(source.origin);
    const [mostEach, most] =
      source.origin.from === 'archive'
        ? [LIMITS.sourceBytes, MOST_UNPACKED_BYTES]
        : [LIMITS.imageBytes, MOST_WAITING_BYTES];
    // A file that is too large by itself is refused for that, without being read.
    const image = size <= mostEach && waitingBytes + size > most ? noRoomIn(most) : await read(source);
    if ('problem' in image) {
      refusals.push(refusalOf(source, image));
      continue;
    }
    images.push(image);
    waitingBytes += image.bytes.length;
  }
  const untold = refusals.splice(MOST_REFUSALS_TOLD);
  if (untold.length > 0) refusals.push(`${plural(untold.length, 'more file')} cannot be imported either.`);
  for (const message of [...refusals, ...notices]) send({ type: 'notice', message });
  if (images.length > 0) send({ type: 'import-images', images });
}

export async function offerFont([first, ...others]: readonly Importable[], send: Send): Promise<void> {
  if (!first) return;
  const file = await read(first);
  send('problem' in file ? { type: 'notice', message: refusalOf(first, file) } : { type: 'make-font', file });
  if (others.length > 0)
    send({ type: 'notice', message: 'Fonts are made one at a time, so only the first is taken.' });
}

async function read({ name, origin }: Importable): Promise<ImageToImport | Problem> {
  const contents = await readOrigin(origin, 'image');
  if ('problem' in contents) return contents;
  return { name, bytes: contents.bytes, source: origin.path === undefined ? undefined : idFor(origin.path) };
}

function noRoomIn(bytes: number): Problem {
  return {
    problem: `With the others it is over the limit of ${bytes / 2 ** 20} MiB for one import. For more, use "ric convert".`,
  };
}

function refusalOf({ name }: Importable, { problem }: Problem): string {
  return `“${name}” cannot be imported. ${problem}`;
}
