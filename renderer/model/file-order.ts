import { stemOf } from 'ric-core/internal';

/**
 * A string that sorts as people expect when compared by code unit: without regard to case or accents,
 * and with "9" before "10". Comparing such keys is many times faster than `Intl.Collator`.
 */
export function sortKey(text: string): string {
  return foldCase(text).replace(
    /0*(\d+)/g,
    (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`,
  );
}

export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return /^[ -~]*$/.test(lower) ? lower : lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
}

/** Without the extension first, so that "a.ric" comes before "a-b.ric". */
export function fileSortKey(name: string, folderKey: string): string {
  return `${sortKey(stemOf(name))}\0${folderKey}\0${name}`;
}

/** Folder by folder, each before those below it, keeping the order within. */
export function byFolder<Item extends { readonly folder: string }>(items: readonly Item[]): Item[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.folder);
    if (group) group.push(item);
    else groups.set(item.folder, [item]);
  }
  const keyed = [...groups].map(([folder, group]) => ({
    key: sortKey(folder.replace(/[/\\]/g, '\0')),
    group,
  }));
  return mergeSorted([], keyed).flatMap(({ group }) => group);
}

/** Sorts `added` into `sorted`, with few comparisons however long that is. */
export function mergeSorted<Item extends { readonly key: string }>(
  sorted: readonly Item[],
  added: readonly Item[],
): Item[] {
  const merged: Item[] = [];
  let taken = 0;
  for (const item of added.toSorted((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))) {
    let low = taken;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle]!.key <= item.key) low = middle + 1;
      else high = middle;
    }
    while (taken < low) merged.push(sorted[taken++]!);
    merged.push(item);
  }
  while (taken < sorted.length) merged.push(sorted[taken++]!);
  return merged;
}
