import { LIMITS } from 'ric-core';
import { messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import type { NamedBytes } from '../ipc';
import { readWithEdits } from '../state/display';
import { notify } from '../state/notices';
import { selection } from '../state/selection';
import { asRic, converter } from '../workers/converter';

/** All frames of the selected files as one new file, not yet saved. If there can be none, a notice says why. */
export async function animationOfSelection(): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  const files = selection();
  if (files.length > LIMITS.frames)
    return void notify(`An animation may have up to ${LIMITS.frames} frames. Select fewer files.`);
  const contents = await readWithEdits(files);
  const rics: NamedBytes[] = [];
  for (const [index, file] of files.entries()) {
    const ric = await asRic(file, contents[index]!);
    if ('problem' in ric) return void notify(`“${file.name}” cannot be a frame. ${ric.problem}`);
    rics.push({ name: file.name, bytes: ric.bytes });
  }
  const names = files.map(({ name }) => name);
  const stem = stemApartFrom(names, stemOf(names[0]!).replace(/\d+$/, '') || 'animation', 'ric');
  try {
    return { name: `${stem}.ric`, bytes: await converter().joinFrames(rics) };
  } catch (error) {
    return void notify(messageOf(error));
  }
}
