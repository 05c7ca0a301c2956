import { areEqual } from '../io/bytes.js';
import type { Brick } from './brick.js';
import { isSameName } from './files.js';
import { asStored } from '../analyse/flash.js';
import { isOurPlayer, type KeptFile, type SendOptions } from './send.js';

/** The old file of a replacement that was cut short. */
export interface RescuedFile extends KeptFile {
  /** As it was on the brick. */
  readonly name: string;
  readonly brickName: string;
  read(): Promise<Uint8Array>;
}

/** Returns the rescued files that the brick lacks. If it has one after all, our copy is discarded, as is a player that an older release kept. */
export async function onlyCopies(brick: Brick, rescued: readonly RescuedFile[]): Promise<RescuedFile[]> {
  const present = rescued.length > 0 ? await brick.list() : [];
  const isSpare = async (file: RescuedFile): Promise<boolean> => {
    const bytes = await file.read();
    if (isOurPlayer(file.name, bytes)) return true;
    const there = present.find(({ name }) => isSameName(name, file.name));
    if (!there) return false;
    const forms = [bytes, asStored(file.name, bytes)].filter(({ length }) => length === there.size);
    if (forms.length === 0) return false;
    return areEqual((await brick.read(there.name)).memory, forms[0]!);
  };
  const missing: RescuedFile[] = [];
  for (const file of rescued) {
    if (await isSpare(file).catch(() => false)) await file.discard();
    else missing.push(file);
  }
  return missing;
}

/** Sends a rescued file back, and only then discards its copy. */
export async function putBack(
  brick: Brick,
  file: RescuedFile,
  options: SendOptions = {},
  name: string = file.name,
): Promise<void> {
  await brick.sendBack(name, await file.read(), options);
  await file.discard();
}
