import { clamp } from 'ric-core/internal';

// Where each thumbnail lies, by arithmetic alone, so that a long gallery costs no more than a short one.

/** A run of files that starts a new row, under a heading if it has a folder. */
export interface Group {
  readonly folder?: string;
  /** The index of its first file. */
  readonly start: number;
  readonly count: number;
}

export interface PlacedGroup extends Group {
  /** Of its first row of thumbnails, in CSS pixels. */
  readonly top: number;
  /** How many rows lie above it. */
  readonly firstRow: number;
}

export interface PlacedRow {
  readonly number: number;
  /** The index of its first file. */
  readonly start: number;
  readonly count: number;
  readonly top: number;
  /** The folder, if this is its first row. */
  readonly heading?: string;
}

export const HEADING_HEIGHT = 30;

export function groupsOf(files: readonly { readonly folder: string }[], byFolder: boolean): Group[] {
  if (!byFolder) return [{ start: 0, count: files.length }];
  const groups: { folder: string; start: number; count: number }[] = [];
  for (const [start, { folder }] of files.entries()) {
    if (groups.at(-1)?.folder === folder) groups.at(-1)!.count++;
    else groups.push({ folder, start, count: 1 });
  }
  return groups;
}

export class GridLayout {
  readonly height: number = 0;
  readonly rowCount: number = 0;
  readonly #groups: PlacedGroup[] = [];

  constructor(
    groups: readonly Group[],
    readonly columns: number,
    readonly rowHeight: number,
  ) {
    for (const group of groups) {
      const top = this.height + (group.folder === undefined ? 0 : HEADING_HEIGHT);
      const rows = Math.ceil(group.count / columns);
      this.#groups.push({ ...group, top, firstRow: this.rowCount });
      this.height = top + rows * rowHeight;
      this.rowCount += rows;
    }
  }

  row(number: number): PlacedRow {
    const { start, count, top, folder, firstRow } = this.#lastGroup((group) => group.firstRow <= number);
    const above = number - firstRow;
    return {
      number,
      start: start + above * this.columns,
      count: Math.min(count - above * this.columns, this.columns),
      top: top + above * this.rowHeight,
      heading: above === 0 ? folder : undefined,
    };
  }

  /** The row at height `y`. A heading counts as the row below it. */
  rowNumberAt(y: number): number {
    const { count, top, firstRow } = this.#lastGroup((group) => group.top - HEADING_HEIGHT <= y);
    return firstRow + clamp(Math.floor((y - top) / this.rowHeight), 0, Math.ceil(count / this.columns) - 1);
  }

  /** The folder whose files lie at height `y`, once its heading has begun to scroll away. */
  folderAbove(y: number): string | undefined {
    return y > 0 ? this.#lastGroup((group) => group.top - HEADING_HEIGHT <= y).folder : undefined;
  }

  placeOf(index: number): { column: number; top: number; heading?: string } {
    const { start, top, folder } = this.#lastGroup((group) => group.start <= index);
    return {
      column: (index - start) % this.columns,
      top: top + Math.floor((index - start) / this.columns) * this.rowHeight,
      heading: index - start < this.columns ? folder : undefined,
    };
  }

  /** The file in that column of the row at height `y`, or the row's last. */
  indexAt(y: number, column: number): number {
    const { start, count } = this.row(this.rowNumberAt(y));
    return start + Math.min(column, count - 1);
  }

  /** Where a key moves the selection; undefined for any other key. */
  indexAfterKey(key: string, index: number, viewHeight: number): number | undefined {
    const last = this.indexAt(Infinity, this.columns - 1);
    const { column, top, heading } = this.placeOf(Math.max(index, 0));
    const jump = Math.max(Math.floor(viewHeight / this.rowHeight), 1) * this.rowHeight;
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      ArrowUp: this.indexAt(top - 1 - (heading === undefined ? 0 : HEADING_HEIGHT), column),
      ArrowDown: index < 0 ? 0 : this.indexAt(top + this.rowHeight, column),
      PageUp: top < jump ? 0 : this.indexAt(top - jump, column),
      PageDown: top + jump >= this.height ? last : this.indexAt(top + jump, column),
      Home: 0,
      End: last,
    };
    const target = targets[key];
    return target === undefined ? undefined : clamp(target, 0, last);
  }

  #lastGroup(matches: (group: PlacedGroup) => boolean): PlacedGroup {
    let low = 0;
    for (let high = this.#groups.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (matches(this.#groups[middle]!)) low = middle;
      else high = middle - 1;
    }
    return this.#groups[low]!;
  }
}
