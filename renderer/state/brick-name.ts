// Leads from a name that a brick cannot use to one that it can, and that a person can still read.
import { nameWarnings, readableBrickName, stemOf } from 'ric-core/internal';
import type { Entry } from '../ipc';
import type { Notice } from './notices';
import type { Stores } from './stores';

type Named = Pick<Entry, 'id' | 'name'>;

/** Undefined if the name suits a brick as it is. */
export function betterNameFor(name: string, others: readonly Named[]): string | undefined {
  if (nameWarnings(name).length === 0) return undefined;
  return readableBrickName(
    name,
    others.map((item) => item.name),
  );
}

export function offerToRename(
  app: Stores,
  file: Named,
  others: readonly Named[] = app.gallery.state.items,
): Notice['offer'] {
  const name = betterNameFor(file.name, others);
  if (name === undefined) return undefined;
  return { label: `Rename to “${stemOf(name)}”`, run: () => rename(app, file, name) };
}

/** Says how it went, and returns whether the file has the name now. */
export async function rename(
  { ipc, notices }: Stores,
  { id, name: old }: Named,
  name: string,
): Promise<boolean> {
  const failure = await ipc.renameFile({ id, name });
  notices.dismissAbout(id);
  if (failure) notices.tell(`“${old}” keeps its name. ${failure.problem}`, { about: id });
  else notices.confirm(`“${old}” is now called “${name}”.`);
  return !failure;
}
