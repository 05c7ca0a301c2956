import { LIMITS } from 'ric-core';
import { messageOf } from 'ric-core/internal';
import { readWithEdits } from '../state/document';
import { notify } from '../state/notices';
import { selection } from '../state/selection';
import { queueImports } from '../state/session';
import { exportEntry } from '../work/export-entry';

/** Sends the screens of the selected files to the import dialog, as the frames of one animation. */
export async function animateSelection(): Promise<void> {
  const files = selection();
  if (files.length > LIMITS.frames)
    return notify(`An animation may have up to ${LIMITS.frames} frames. Select fewer files.`);
  const contents = await readWithEdits(files);
  const frames = [];
  for (const [index, file] of files.entries()) {
    try {
      const { bytes } = await exportEntry(
        file,
        contents[index]!,
        { format: 'png' },
        { view: 'screen', firmware: 'enhanced', colours: 'plain' },
      );
      frames.push({
        name: file.name.replace(/\d+(?=\.\w+$)/, ''),
        source: file.id,
        bytes,
        isFrame: true as const,
      });
    } catch (error) {
      return notify(`“${file.name}” cannot be a frame. ${messageOf(error)}`);
    }
  }
  queueImports(frames);
}
