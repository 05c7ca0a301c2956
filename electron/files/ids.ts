// The page knows a file only by an id. A file keeps its id while the app runs, so that the page can remember
// its parameters. A key identifies the file: its path, or its archive's path, a zero and its name there.
const idsByKey = new Map<string, number>();
const keysById: string[] = [];

export function idFor(key: string): number {
  let id = idsByKey.get(key);
  if (id === undefined) idsByKey.set(key, (id = keysById.push(key) - 1));
  return id;
}

export function existingId(key: string): number | undefined {
  return idsByKey.get(key);
}

export function keyOf(id: number): string | undefined {
  return keysById[id];
}

/** The file on disk that is, or holds, what this id stands for. */
export function pathOf(id: number | undefined): string | undefined {
  return (id !== undefined && keysById[id]?.split('\0')[0]) || undefined;
}

/** A renamed file takes its id along. */
export function moveId(id: number, key: string): void {
  idsByKey.delete(keysById[id]!);
  idsByKey.set(key, id);
  keysById[id] = key;
}
