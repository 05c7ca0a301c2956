import type { App } from '../state/commands';
import type { Sample } from './samples';

/** Opens all the samples, with this one selected. */
export async function openSample(app: App, samples: readonly Sample[], { name }: Sample): Promise<void> {
  app.gallery.selectWhenFound((entry) => entry.name === name);
  await app.ipc.openBytes({ title: 'Samples', files: samples });
}
