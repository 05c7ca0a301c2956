import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useLayoutEffect, useMemo, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { ipc } from '../ipc';
import { hasNamesake, select, selectedIndex, useGallery } from '../state/gallery';
import { usePreferences } from '../state/preferences';
import { indexAfterKey } from '../ui/list-keys';
import { usePixelRatio } from '../ui/pixels';
import { useWidth } from '../ui/use-width';
import { revealRow } from '../ui/virtual-list';
import { Cell, cellId } from './cell';

export const GRID_ID = 'gallery-grid';

const CELL_PADDING = 12;
const NAME_HEIGHT = 22;
const FOLDER_HEIGHT = 14;
/** A little taller than the screen's own 64 to 100. */
const ASPECT = 0.65;
/** Chromium lays out nothing taller than 2^25 device pixels. */
const TALLEST = 33_000_000;

export function Grid(): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const visible = useGallery((gallery) => gallery.visible);
  const selected = useGallery((gallery) => gallery.selected);
  const index = useGallery(selectedIndex);
  const hasEqualNames = useGallery((gallery) => gallery.hasEqualNames);
  const colours = usePreferences((preferences) => preferences.colours);
  const wantedSize = usePreferences((preferences) => preferences.thumbnailSize);
  const ratio = usePixelRatio();
  const width = useWidth(ref);

  const { size, columns, rowHeight } = layOut(width, wantedSize, visible.length, hasEqualNames, ratio);
  const look = useMemo(
    () => ({ width: size, height: Math.round(size * ASPECT), ratio, colours }),
    [size, ratio, colours],
  );
  const cellWidth = Math.floor(width / columns);
  const rowCount = width === 0 ? 0 : Math.ceil(visible.length / columns);
  const virtualizer = useVirtualizer({
    count: rowCount,
    getScrollElement: () => ref.current,
    estimateSize: () => rowHeight,
    overscan: 2,
  });
  useLayoutEffect(() => virtualizer.measure(), [virtualizer, rowHeight]);

  const selectedRow = Math.floor(index / columns);
  const selectedId = selected?.id;
  const isLaidOut = rowCount > 0;
  useLayoutEffect(() => {
    if (selectedRow >= 0 && isLaidOut)
      revealRow(ref.current!, selectedRow * rowHeight, rowHeight + CELL_PADDING);
  }, [selectedId, selectedRow, rowHeight, isLaidOut]);
  useEffect(() => {
    if (document.activeElement === document.body) ref.current!.focus({ focusVisible: false });
  }, []);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const rowsPerPage = Math.floor(event.currentTarget.clientHeight / rowHeight);
    const next = indexAfterKey(event.key, index, { count: visible.length, columns, rowsPerPage });
    if (next === undefined) return;
    event.preventDefault();
    select(visible[next]);
  };

  const rows = virtualizer.getVirtualItems();
  const first = (rows[0]?.index ?? 0) * columns;
  const cells = visible.slice(first, first + rows.length * columns);
  return (
    <div
      ref={ref}
      id={GRID_ID}
      className="grid"
      role="listbox"
      aria-label="Files"
      aria-activedescendant={selected && cells.includes(selected) ? cellId(selected) : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onContextMenu={() => selected && void ipc.showContextMenu('file')}
    >
      <div style={{ height: rowCount * rowHeight }}>
        {cells.map((item, at) => (
          <Cell
            key={item.id}
            item={item}
            look={look}
            index={first + at}
            count={visible.length}
            isSelected={item === selected}
            showsFolder={hasNamesake(item)}
            left={(at % columns) * cellWidth}
            top={Math.floor((first + at) / columns) * rowHeight}
            width={cellWidth}
            height={rowHeight}
          />
        ))}
      </div>
    </div>
  );
}

/** Thumbnails shrink below the wanted size if the pane is too narrow for one, or the list too long to scroll. */
function layOut(width: number, wantedSize: number, count: number, hasFolders: boolean, ratio: number) {
  for (let size = Math.min(wantedSize, Math.max(width - CELL_PADDING, 32)); ; size -= 8) {
    const columns = Math.max(Math.floor(width / (size + CELL_PADDING)), 1);
    const rowHeight =
      Math.round(size * ASPECT) + CELL_PADDING + NAME_HEIGHT + (hasFolders ? FOLDER_HEIGHT : 0);
    if (size <= 32 || (count / columns) * rowHeight * ratio <= TALLEST) return { size, columns, rowHeight };
  }
}
