import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { clamp } from 'ric-core/internal';

interface VirtualListProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  readonly count: number;
  readonly rowHeight: number;
  /** A row to keep in view. */
  readonly reveal?: number;
  /** Gets the indexes of the rows in view, and returns what draws one of them. */
  readonly rows: (start: number, end: number) => (index: number) => ReactNode;
}

/** Rows of one height, of which only those in view exist. */
export function VirtualList({
  count,
  rowHeight,
  reveal,
  rows,
  className = '',
  ...attributes
}: VirtualListProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => ref.current,
    estimateSize: () => rowHeight,
    overscan: 3,
  });
  useEffect(() => {
    if (reveal !== undefined && reveal >= 0) revealRow(ref.current!, reveal * rowHeight, rowHeight);
  }, [reveal, rowHeight]);

  const items = virtualizer.getVirtualItems();
  const renderRow = rows(items[0]?.index ?? 0, (items.at(-1)?.index ?? -1) + 1);
  return (
    <div ref={ref} className={`virtual-list ${className}`} {...attributes}>
      <div style={{ height: count * rowHeight }}>
        {items.map(({ index }) => (
          <div key={index} className="virtual-row" style={{ top: index * rowHeight, height: rowHeight }}>
            {renderRow(index)}
          </div>
        ))}
      </div>
    </div>
  );
}

/** Scrolls no further than it takes to show the row. */
export function revealRow(scroller: HTMLElement, top: number, height: number): void {
  const wanted = clamp(scroller.scrollTop, top + height - scroller.clientHeight, top);
  if (wanted !== scroller.scrollTop) scroller.scrollTop = wanted;
}
