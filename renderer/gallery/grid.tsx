import { Film, SlidersHorizontal, TriangleAlert, Type } from 'lucide-react';
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { ipc } from '../ipc';
import { select, selectedIndex, setLayout, useGallery } from '../state/gallery';
import { usePreferences } from '../state/preferences';
import { extendTo } from '../state/selection';
import { usePixelRatio } from '../ui/pixels';
import { useSize } from '../ui/use-size';
import { revealRow } from '../ui/virtual-list';
import { PALETTES } from '../model/palettes';
import { cellEvents } from './cell-events';
import { GridLayout, groupsOf, HEADING_HEIGHT, type Group } from './grid-layout';
import { GRID_ID } from './ids';
import { PICTURE_TOP, RowPainter } from './row-painter';
import { VisibleRows } from './visible-rows';
import { useEdits } from './use-thumbnail';

const CELL_PADDING = 12;
const NAME_HEIGHT = 22;
const FOLDER_HEIGHT = 14;
/** A little taller than the screen's own 64 to 100. */
const ASPECT = 0.65;
/** Chromium lays out nothing taller than 2^25 device pixels. */
const TALLEST = 33_000_000;

/** The rows copy these into their cells. */
const BADGE_ICONS = (
  <div hidden>
    <Film className="badge-animation" />
    <Type className="badge-font" />
    <SlidersHorizontal className="badge-parameters" />
    <TriangleAlert className="badge-problem" />
  </div>
);

export function Grid(): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const [rows, setRows] = useState<VisibleRows>();
  const title = useGallery((gallery) => gallery.title ?? '');
  const edits = useEdits();
  const visible = useGallery((gallery) => gallery.visible);
  const selected = useGallery((gallery) => gallery.selected);
  const marked = useGallery((gallery) => gallery.marked);
  const index = useGallery(selectedIndex);
  const isOverview = useGallery(({ layout }) => layout === 'overview');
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
  const box = useMemo(() => ({ width: size, height: Math.round(size * ASPECT), ratio }), [size, ratio]);
  const { columns, rowHeight } = layout;
  const cellWidth = Math.max(Math.floor(width / columns), size + CELL_PADDING);
  const painter = useMemo(
    () => new RowPainter(box, PALETTES[colours], columns, cellWidth),
    [box, colours, columns, cellWidth],
  );
  const events = useMemo(() => rows && cellEvents((target) => rows.cellAt(target)), [rows]);

  useLayoutEffect(() => {
    const icons = ref.current!.nextElementSibling!;
    const made = new VisibleRows(ref.current!, paper.current!, (badge) =>
      icons.querySelector(`.badge-${badge}`)!.cloneNode(true),
    );
    setRows(made);
    return () => made.close();
  }, []);

  const place = index < 0 || width === 0 ? undefined : layout.placeOf(index);
  const revealedTop = place && place.top - (isGrouped ? HEADING_HEIGHT : 0);
  const revealedBottom = place && place.top + rowHeight + CELL_PADDING;
  useLayoutEffect(() => {
    if (revealedTop !== undefined) revealRow(ref.current!, revealedTop, revealedBottom! - revealedTop);
  }, [selected?.id, revealedTop, revealedBottom, height, isOverview]);
  useLayoutEffect(() => {
    if (width > 0)
      rows?.show({ files: visible, title, showsFolders, layout, viewHeight: height, box, painter });
  }, [rows, visible, title, showsFolders, layout, width, height, box, painter]);
  useLayoutEffect(() => rows?.showEdits(edits), [rows, edits]);
  useLayoutEffect(() => rows?.select(selected, marked), [rows, selected, marked]);
  useEffect(() => {
    if (document.activeElement === document.body) ref.current!.focus({ focusVisible: false });
  }, [isOverview]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Enter' && isOverview) return setLayout('from-overview');
    const next = layout.indexAfterKey(event.key, index, ref.current!.clientHeight);
    if (next === undefined) return;
    event.preventDefault();
    (event.shiftKey ? extendTo : select)(visible[next]!);
  };

  const sizes = {
    height: layout.height,
    '--cell-width': `${cellWidth}px`,
    '--row-height': `${rowHeight}px`,
    '--picture-top': `${PICTURE_TOP}px`,
    '--picture-height': `${box.height}px`,
  } as CSSProperties;
  return (
    <>
      <div
        ref={ref}
        id={GRID_ID}
        className="grid"
        role="listbox"
        aria-label="Files"
        aria-multiselectable
        tabIndex={0}
        onScroll={() => rows?.followScroll()}
        onScrollEnd={() => rows?.endScroll()}
        onPointerMove={({ target }) => rows?.pointAt(rows.cellAt(target))}
        onPointerLeave={() => rows?.pointAt(undefined)}
        onKeyDown={onKeyDown}
        onContextMenu={() =>
          selected && void ipc.showContextMenu(useGallery.getState().isBrick ? 'file-on-brick' : 'file')
        }
      >
        <div ref={paper} style={sizes} {...events} />
      </div>
      {BADGE_ICONS}
    </>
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
