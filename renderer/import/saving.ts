import type { Remote } from 'comlink';
import { brickNameFor } from 'ric-core';
import { nxcLoop } from 'ric-core/convert';
import { numberedStems } from 'ric-core/convert/internal';
import { messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import { ipc, type ImageToImport } from '../ipc';
import { copyText } from '../state/clipboard';
import { notify } from '../state/notices';
import { saveFile, saveInFolder, type Made } from '../state/saving';
import type { Imported, Importer, ImportRequest } from '../workers/importer.worker';

// Each returns whether the dialog is done with its images.

export async function saveImported(
  { name, source }: ImageToImport,
  { frames }: ImportRequest,
  imported: Imported,
): Promise<boolean> {
  const { files } = imported;
  if (frames === 'numbered') {
    const stems = numberedStems(name, files.length);
    return saveAndOpen(source, () => files.map((bytes, index) => ({ stem: stems[index]!, bytes })));
  }
  const saved = await saveFile({
    stem: stemApartFrom([name], stemOf(name), 'ric'),
    format: 'ric',
    bytes: files[0]!,
    source,
    thenOpen: true,
  });
  if (saved && frames === 'animation') {
    const times = imported.frames.map(({ ms }) => ms);
    const run = (): void => void copyText(nxcLoop(saved.name, times.length, times));
    notify('On a brick, a short program plays the animation.', { label: 'Copy NXC loop', run });
  }
  return saved !== undefined;
}

/** A crop and a place belong to one image, so only the other options carry over. */
export function applyToAll(
  importer: Remote<Importer>,
  images: readonly ImageToImport[],
  { options }: ImportRequest,
): Promise<boolean> {
  return saveAndOpen(images[0]!.source, async () => {
    const made: Made[] = [];
    for (const image of images) {
      try {
        const { frameCount, suggested } = await importer.examine([image]);
        const own =
          image === images[0]
            ? options
            : {
                ...options,
                crop: undefined,
                block: suggested.block,
                place: options.place && ('centre' as const),
              };
        const { files } = await importer.import({
          options: own,
          frames: frameCount > 1 ? 'animation' : 'first',
          every: 1,
        });
        made.push({ stem: stemOf(brickNameFor(stemOf(image.name))), bytes: files[0]! });
      } catch (error) {
        notify(`“${image.name}” was not imported. ${messageOf(error)}`);
      }
    }
    return made;
  });
}

async function saveAndOpen(
  source: number | undefined,
  make: () => Made[] | Promise<Made[]>,
): Promise<boolean> {
  const result = await saveInFolder(source, make);
  if (result?.written) await ipc.openSaved(result.folder.id);
  return result !== undefined;
}
