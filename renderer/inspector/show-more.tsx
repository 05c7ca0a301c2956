import { useState, type ReactElement } from 'react';

const BATCH = 24;

interface ShowMoreProps {
  readonly records: readonly number[];
  /** Shown even if it comes later than the rest. */
  readonly including?: number;
  readonly children: (record: number) => ReactElement;
}

/** A file may redefine its ten slots thousands of times, so figures come a batch at a time. */
export function ShowMore({ records, including = -1, children }: ShowMoreProps): ReactElement {
  const [count, setCount] = useState(BATCH);
  const extra = records.includes(including, count) ? [including] : [];
  return (
    <>
      {[...records.slice(0, count), ...extra].map((record) => children(record))}
      {records.length > count && <button onClick={() => setCount(count + BATCH)}>Show more</button>}
    </>
  );
}
