import type { Remote } from 'comlink';
import { brickNameFor } from 'ric-core';
import { numberedStems } from 'ric-core/convert/internal';
import { messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import type { ImageToImport } from '../ipc';
import type { App } from '../state/commands';
import { saveFile, saveInFolder, type Made } from '../state/saving';
import type { Imported, ImporterJobs, ImportRequest } from '../workers/importer.worker';

// Each returns whether the dialog is done with its images.

export async function saveImported(
  app: App,
  { name, source }: ImageToImport,
  { frames }: ImportRequest,
  imported: Imported,
): Promise<boolean> {
  const { files } = imported;
  if (frames === 'numbered') {
    const stems = numberedStems(name, files.length);
    return saveAndOpen(app, source, () => files.map((bytes, index) => ({ stem: stems[index]!, bytes })));
  }
  const stem = stemApartFrom([name], stemOf(name), 'ric');
  const saved = await saveFile(app, { stem, format: 'ric', bytes: files[0]!, source, thenOpen: true });
  return saved !== undefined;
}

/** A crop and a place belong to one image, so only the other options carry over. */
export function applyToAll(
  app: App,
  importer: Remote<ImporterJobs>,
  images: readonly ImageToImport[],
  { options }: ImportRequest,
): Promise<boolean> {
  return saveAndOpen(app, images[0]!.source, async () => {
    const made: Made[] = [];
    for (const image of images) {
      try {
        const { frameCount, suggested } = await importer.examine([image]);
        const place = options.place && ('centre' as const);
        const { block, trim, keepPatterns } = suggested;
        const own =
          image === images[0] ? options : { ...options, crop: undefined, block, trim, keepPatterns, place };
        const frames = frameCount > 1 ? 'animation' : 'first';
        const { files } = await importer.import({ options: own, frames, every: 1 });
        made.push({ stem: stemOf(brickNameFor(stemOf(image.name))), bytes: files[0]! });
      } catch (error) {
        app.notices.tell(`“${image.name}” was not imported. ${messageOf(error)}`);
      }
    }
    return made;
  });
}

async function saveAndOpen(
  app: App,
  source: number | undefined,
  make: () => Made[] | Promise<Made[]>,
): Promise<boolean> {
  const result = await saveInFolder(app, source, make);
  if (result?.written) await app.ipc.openSaved(result.folder.id);
  return result !== undefined;
}
