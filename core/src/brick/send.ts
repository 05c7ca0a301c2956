import { areEqual } from '../io/bytes.js';
import { FLASH_BYTES, isBrickName } from '../analyse/brick-fit.js';
import { messageOf } from '../errors.js';
import { isProgramName } from '../io/file-names.js';
import { plural } from '../wording.js';
import { BrickError, errorFor, Status } from './errors.js';
import { throwIfCancelled, type BrickFile, type Files, type TransferOptions } from './files.js';
import { asStored, isMiscountedSize, isDamagingSize } from '../analyse/flash.js';
import { isPlayer } from './player.js';

export interface KeptFile {
  /** Where the user can find it. */
  readonly place: string;
  discard(): Promise<void>;
}

/** Puts a file's bytes somewhere that outlasts a crash. `keepOnDisk` of `ric-core/node` is one. */
export type Keeper = (
  name: string,
  bytes: Uint8Array,
  brick?: { readonly address: string; readonly name: string },
) => Promise<KeptFile>;

export interface SendOptions extends TransferOptions {
  /** Allows a file of this name to be replaced, and keeps it until the new one has been read back equal. A player is not kept. */
  readonly replace?: Keeper;
}

export async function send(
  files: Files,
  name: string,
  given: Uint8Array,
  options: SendOptions,
): Promise<void> {
  const bytes = asStored(name, given);
  checkSendable(name, bytes.length);
  if (bytes.length === 0) throw new BrickError('bad-size', 'The file is empty, so there is nothing to send.');
  if (isMiscountedSize(bytes.length)) throw unluckySize(bytes.length);
  await storeOrReplace(files, name, bytes, options);
}

/** Sends a file that has been on a brick, and whose size the user therefore cannot be asked to change. */
export async function sendBack(
  files: Files,
  name: string,
  given: Uint8Array,
  options: SendOptions,
): Promise<void> {
  const bytes = asPutBack(name, given);
  checkSendable(name, bytes.length);
  await storeOrReplace(files, name, bytes, options);
}

/** Our own players can be made again, so they are never rescued. */
export function isOurPlayer(name: string, bytes: Uint8Array): boolean {
  return isProgramName(name) && isPlayer(bytes);
}

/** A picture is padded as when it is sent, unless that would give it a damaging size. */
function asPutBack(name: string, bytes: Uint8Array): Uint8Array {
  const padded = asStored(name, bytes);
  return isDamagingSize(padded.length) ? bytes : padded;
}

async function storeOrReplace(
  files: Files,
  name: string,
  bytes: Uint8Array,
  options: SendOptions,
): Promise<void> {
  await files.requireNoProgram();
  const old = (await files.find(name)) ?? (await storeOrFind(files, name, bytes, options));
  if (!old) return;
  if (!options.replace) throw errorFor(Status.exists);

  const oldShare = old.size / (old.size + 2 * bytes.length);
  const oldBytes = await files.read(old, during(options, 0, oldShare));
  throwIfCancelled(options);
  const kept = isOurPlayer(old.name, oldBytes) ? undefined : await options.replace(old.name, oldBytes);
  try {
    await files.delete(old.name);
    await store(files, name, bytes, during(options, oldShare, 1));
  } catch (cause) {
    const code = cause instanceof BrickError ? cause.code : 'refused';
    if (!(await restore(files, old, oldBytes))) {
      const loss = kept
        ? `The old file may no longer be on the brick. It is offered back when this brick returns, and it is safe at ${kept.place}`
        : `The old player “${old.name}” may no longer be on the brick. Playing its pictures makes a new one.`;
      throw new BrickError(code, `${messageOf(cause)} ${loss}`, { cause, keptAt: kept?.place });
    }
    await kept?.discard();
    throw new BrickError(code, `${messageOf(cause)} The brick still has the old file.`, { cause });
  }
  await kept?.discard();
}

/** A whole file that another client never closed is in no list, and appears only once its handle is recovered. */
async function storeOrFind(
  files: Files,
  name: string,
  bytes: Uint8Array,
  options: TransferOptions,
): Promise<BrickFile | undefined> {
  try {
    await store(files, name, bytes, options);
    return undefined;
  } catch (error) {
    const found = error instanceof BrickError && error.code === 'file-exists' && (await files.find(name));
    if (found) return found;
    throw error;
  }
}

function checkSendable(name: string, size: number): void {
  if (!isBrickName(name))
    throw new BrickError(
      'bad-name',
      'A name on a brick has up to 15 plain characters, a dot, and three more. Rename the file.',
    );
  if (size > FLASH_BYTES.lego)
    throw new BrickError(
      'flash-full',
      `At ${plural(size, 'byte')} this file is larger than a brick's whole flash. Make it smaller.`,
    );
  if (isDamagingSize(size)) throw unluckySize(size);
}

function unluckySize(size: number): BrickError {
  return new BrickError(
    'bad-size',
    `The firmware can damage a file of exactly ${plural(size, 'byte')}. Make it a little larger or smaller.`,
  );
}

/** Writes a file that is not there yet, and reads it back. If that fails, nothing of it stays while the link works. */
async function store(
  files: Files,
  name: string,
  bytes: Uint8Array,
  options: TransferOptions,
  inOnePiece = true,
): Promise<void> {
  try {
    await files.write(name, bytes, during(options, 0, 0.5), inOnePiece);
    const back = await files
      .read({ name, size: bytes.length }, during(options, 0.5, 1))
      .catch((error: unknown) => {
        if (error instanceof BrickError && error.code === 'no-such-file') return undefined;
        throw error;
      });
    if (!back || !areEqual(back, bytes))
      throw new BrickError(
        'not-stored',
        'The brick did not store the file as it was sent. Check its battery, and try again.',
      );
  } catch (error) {
    // Even when there is nothing to delete, this corrects the brick's figure for its free flash.
    const wasOpened =
      error instanceof BrickError && ['cancelled', 'not-stored', 'refused'].includes(error.code);
    if (wasOpened) await files.delete(name).catch(() => undefined);
    throw error;
  }
}

/** Whether the old file is on the brick again. It cannot be cancelled. */
async function restore(files: Files, old: BrickFile, bytes: Uint8Array): Promise<boolean> {
  try {
    const there = await files.find(old.name);
    if (there) return areEqual(await files.read(there), bytes);
    const stored = asPutBack(old.name, bytes);
    // Only a data log can have such a size. It stays with its keeper.
    if (isDamagingSize(stored.length)) return false;
    await store(files, old.name, stored, {}).catch((error: unknown) => {
      // If the old file does not fit in one piece now, it was fragmented before too.
      if (error instanceof BrickError && error.code === 'flash-fragmented')
        return store(files, old.name, stored, {}, false);
      throw error;
    });
    return true;
  } catch {
    return false;
  }
}

function during({ signal, onProgress }: TransferOptions, from: number, to: number): TransferOptions {
  return { signal, onProgress: (share) => onProgress?.(from + share * (to - from)) };
}
