import { clamp } from 'ric-core/internal';

export interface ListShape {
  readonly count: number;
  readonly columns: number;
  readonly rowsPerPage: number;
}

/** Where a key moves the selection in a list or a grid; undefined for any other key. */
export function indexAfterKey(
  key: string,
  index: number,
  { count, columns, rowsPerPage }: ListShape,
): number | undefined {
  const page = columns * Math.max(rowsPerPage, 1);
  const steps: Partial<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: index < columns ? 0 : -columns,
    ArrowDown:
      index < 0 ? 1 : Math.floor(index / columns) === Math.floor((count - 1) / columns) ? 0 : columns,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined || count === 0 ? undefined : clamp(index + step, 0, count - 1);
}
