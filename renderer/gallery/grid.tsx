import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { ipc } from '../ipc';
import { hasNamesake, select, selectedIndex, setLayout, useGallery } from '../state/gallery';
import { usePreferences } from '../state/preferences';
import { extendTo } from '../state/selection';
import { usePixelRatio } from '../ui/pixels';
import { useSize } from '../ui/use-size';
import { revealRow } from '../ui/virtual-list';
import { Cell, cellId } from './cell';
import { GridLayout, groupsOf, HEADING_HEIGHT, type Group } from './grid-layout';
import { useEdits } from './use-thumbnail';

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
  const edits = useEdits();
  const visible = useGallery((gallery) => gallery.visible);
  const selected = useGallery((gallery) => gallery.selected);
  const marked = useGallery((gallery) => gallery.marked);
  const index = useGallery(selectedIndex);
  const isSheet = useGallery(({ layout }) => layout === 'sheet');
  const isGrouped = usePreferences(({ sort }) => sort === 'folder');
  const showsFolders = useGallery((gallery) => gallery.hasEqualNames) && !isGrouped;
  const colours = usePreferences((preferences) => preferences.colours);
  const wantedSize = usePreferences((preferences) => preferences.thumbnailSize);
  const ratio = usePixelRatio();
  const { width, height } = useSize(ref);

  const groups = useMemo(() => groupsOf(visible, isGrouped), [visible, isGrouped]);
  const { size, layout } = useMemo(
    () => layOut(groups, width, wantedSize, showsFolders, ratio),
    [groups, width, wantedSize, showsFolders, ratio],
  );
  const look = useMemo(
    () => ({ width: size, height: Math.round(size * ASPECT), ratio, colours }),
    [size, ratio, colours],
  );
  const { columns, rowHeight } = layout;

  // In whole rows, so that a small scroll draws nothing again.
  const [scrolled, setScrolled] = useState(0);
  const noteScroll = (): void => setScrolled(Math.floor(ref.current!.scrollTop / rowHeight) * rowHeight);

  const place = index < 0 || width === 0 ? undefined : layout.placeOf(index);
  const revealedTop = place && place.top - (place.heading === undefined ? 0 : HEADING_HEIGHT);
  const revealedBottom = place && place.top + rowHeight + CELL_PADDING;
  useLayoutEffect(() => {
    if (revealedTop === undefined) return;
    revealRow(ref.current!, revealedTop, revealedBottom! - revealedTop);
    setScrolled(Math.floor(ref.current!.scrollTop / rowHeight) * rowHeight);
  }, [selected?.id, revealedTop, revealedBottom, rowHeight, height]);
  useEffect(() => {
    if (document.activeElement === document.body) ref.current!.focus({ focusVisible: false });
  }, [isSheet]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Enter' && isSheet) return setLayout('from-sheet');
    const next = layout.indexAfterKey(event.key, index, ref.current!.clientHeight);
    if (next === undefined) return;
    event.preventDefault();
    (event.shiftKey ? extendTo : select)(visible[next]!);
  };

  const first = layout.indexAt(scrolled - rowHeight, 0);
  const last = layout.indexAt(scrolled + height + 2 * rowHeight, columns - 1);
  const cells = width === 0 ? [] : visible.slice(first, last + 1);
  const cellWidth = Math.floor(width / columns);
  return (
    <div
      ref={ref}
      id={GRID_ID}
      className="grid"
      role="listbox"
      aria-label="Files"
      aria-multiselectable
      aria-activedescendant={selected && cells.includes(selected) ? cellId(selected) : undefined}
      tabIndex={0}
      onScroll={noteScroll}
      onKeyDown={onKeyDown}
      onContextMenu={() =>
        selected && void ipc.showContextMenu(useGallery.getState().isBrick ? 'file-on-brick' : 'file')
      }
    >
      <div style={{ height: layout.height }}>
        {cells.flatMap((item, at) => {
          const { column, top, heading } = layout.placeOf(first + at);
          const cell = (
            <Cell
              key={item.id}
              {...{ item, look, top }}
              edits={item.id === edits?.id ? edits : undefined}
              index={first + at}
              count={visible.length}
              isSelected={item === selected || marked.has(item.id)}
              showsFolder={showsFolders && hasNamesake(item)}
              left={column * cellWidth}
              width={cellWidth}
              height={rowHeight}
            />
          );
          return heading === undefined || column > 0
            ? cell
            : [<Heading key={`/${heading}`} folder={heading} top={top} />, cell];
        })}
      </div>
    </div>
  );
}

/** Each thumbnail's description names its folder, so a screen reader has no need of this. */
function Heading({ folder, top }: { readonly folder: string; readonly top: number }): ReactElement {
  const title = useGallery((gallery) => gallery.title);
  const isBelow = folder.startsWith(`${title}/`) || folder.startsWith(`${title}\\`);
  return (
    <div className="grid-heading ellipsis" aria-hidden title={folder} style={{ top: top - HEADING_HEIGHT }}>
      {isBelow ? folder.slice(title!.length + 1) : folder || title}
    </div>
  );
}

/** Thumbnails shrink below the wanted size if the pane is too narrow for one, or the list too long to scroll. */
function layOut(
  groups: readonly Group[],
  width: number,
  wantedSize: number,
  hasFolders: boolean,
  ratio: number,
) {
  for (let size = Math.min(wantedSize, Math.max(width - CELL_PADDING, 32)); ; size -= 8) {
    const columns = Math.max(Math.floor(width / (size + CELL_PADDING)), 1);
    const rowHeight =
      Math.round(size * ASPECT) + CELL_PADDING + NAME_HEIGHT + (hasFolders ? FOLDER_HEIGHT : 0);
    const layout = new GridLayout(groups, columns, rowHeight);
    if (size <= 32 || layout.height * ratio <= TALLEST) return { size, layout };
  }
}
