import { LIMITS } from 'ric-core';
import { messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import { readWithEdits } from '../state/document';
import { notify } from '../state/notices';
import { selection } from '../state/selection';
import { queueImports } from '../state/session';
import { asRic, converter } from '../work/converter';

/** Sends the screens of the selected files to the import dialog, as the frames of one animation. */
export async function animateSelection(): Promise<void> {
  const files = selection();
  const tooMany = `An animation may have up to ${LIMITS.frames} frames. Select fewer files.`;
  if (files.length > LIMITS.frames) return notify(tooMany);
  const contents = await readWithEdits(files);
  const screens: Uint8Array[] = [];
  for (const [index, file] of files.entries()) {
    try {
      const ric = await asRic(file, contents[index]!);
      if ('problem' in ric) throw new Error(ric.problem);
      screens.push(...(await converter().screensOf(file.name, ric.bytes)));
    } catch (error) {
      return notify(`“${file.name}” cannot be a frame. ${messageOf(error)}`);
    }
    if (screens.length > LIMITS.frames) return notify(tooMany);
  }
  const names = files.map(({ name }) => name);
  const name = `${stemApartFrom(names, stemOf(names[0]!).replace(/\d+$/, ''), 'ric')}.png`;
  queueImports(screens.map((bytes) => ({ name, source: files[0]!.id, bytes, isFrame: true })));
}
