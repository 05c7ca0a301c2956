import { LIMITS } from 'ric-core';
import { byNumbers, extensionOf } from 'ric-core/internal';
import type { ImageToImport, Send } from '../ipc/contract';
import type { Container } from './containers';
import { idFor } from './ids';
import { readOrigin, type Origin } from './origins';

export const FONT_EXTENSIONS: readonly string[] = ['ttf', 'otf', 'ttc', 'otb', 'woff', 'woff2', 'bdf'];

/** Each image waits in memory for its turn in the import dialog. */
const MOST_WAITING_BYTES = 256 * 1024 * 1024;

export interface Importable {
  readonly name: string;
  readonly origin: Origin;
}

export function importable({ name, path, bytes }: Container): Importable {
  return { name, origin: bytes ? { from: 'memory', bytes } : { from: 'disk', path: path! } };
}

export function isFont({ name }: Container): boolean {
  return FONT_EXTENSIONS.includes(extensionOf(name));
}

/** In the order of their names, which for frames is the order of playing. */
export async function offerImages(sources: readonly Importable[], send: Send): Promise<void> {
  const images: ImageToImport[] = [];
  let room = MOST_WAITING_BYTES;
  for (const source of sources.toSorted((a, b) => byNumbers(a.name, b.name))) {
    if (room < 0 || images.length === LIMITS.frames) {
      send({
        type: 'notice',
        message: `Only the first ${images.length} images are imported. For more, use "ric convert".`,
      });
      break;
    }
    const image = await read(source, send);
    if (image) images.push(image);
    room -= image?.bytes.length ?? 0;
  }
  if (images.length > 0) send({ type: 'import-images', images });
}

export async function offerFont([first, ...others]: readonly Importable[], send: Send): Promise<void> {
  const file = first && (await read(first, send));
  if (file) send({ type: 'make-font', file });
  if (others.length > 0)
    send({ type: 'notice', message: 'Fonts are made one at a time, so only the first is taken.' });
}

async function read({ name, origin }: Importable, send: Send): Promise<ImageToImport | undefined> {
  const contents = await readOrigin(origin, 'image');
  if ('bytes' in contents)
    return {
      name,
      bytes: contents.bytes,
      source: origin.path === undefined ? undefined : idFor(origin.path),
    };
  send({ type: 'notice', message: `“${name}” cannot be imported. ${contents.problem}` });
  return undefined;
}
