import { LIMITS } from 'ric-core';
import { messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import type { NamedBytes } from '../ipc';
import type { App } from '../state/commands';

/** All frames of the selected files as one new file, not yet saved. If there can be none, a notice says why. */
export async function animationOfSelection(app: App): Promise<NamedBytes | undefined> {
  const { converter, loader, notices } = app;
  const files = app.gallery.selection;
  if (files.length > LIMITS.frames)
    return void notices.tell(`An animation may have up to ${LIMITS.frames} frames. Select fewer files.`);
  const contents = await loader.readWithEdits(files);
  const rics: NamedBytes[] = [];
  for (const [index, file] of files.entries()) {
    const ric = await converter.asRic(file, contents[index]!);
    if ('problem' in ric) return void notices.tell(`“${file.name}” cannot be a frame. ${ric.problem}`);
    rics.push({ name: file.name, bytes: ric.bytes });
  }
  const names = files.map(({ name }) => name);
  const stem = stemApartFrom(names, stemOf(names[0]!).replace(/\d+$/, '') || 'animation', 'ric');
  try {
    return { name: `${stem}.ric`, bytes: await converter.jobs.joinFrames(rics) };
  } catch (error) {
    return void notices.tell(messageOf(error));
  }
}
