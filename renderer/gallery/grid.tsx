import { Film, SlidersHorizontal, TriangleAlert, Type } from 'lucide-react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { CSSProperties, KeyboardEvent, ReactElement } from 'react';
import { selectedIndex } from '../state/gallery';
import { useApp, useGallery, usePalette, usePreferences } from '../state/hooks';
import { usePixelRatio } from '../ui/pixels';
import { useSize } from '../ui/use-size';
import { revealRow } from '../ui/virtual-list';
import { viewSelected } from './actions';
import { cellEvents } from './cell-events';
import { GridLayout, groupsOf, HEADING_HEIGHT, type Group } from './grid-layout';
import { PICTURE_TOP, RowPainter } from './row-painter';
import { useEdits } from './use-thumbnail';
import { VisibleRows } from './visible-rows';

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
  const app = useApp();
  const ref = useRef<HTMLDivElement>(null);
  const rowParent = useRef<HTMLDivElement>(null);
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
  const palette = usePalette();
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
    () => new RowPainter(box, palette, columns, cellWidth),
    [box, palette, columns, cellWidth],
  );
  const events = useMemo(() => rows && cellEvents(app, rows), [app, rows]);

  useLayoutEffect(() => {
    const icons = ref.current!.nextElementSibling!;
    const made = new VisibleRows(app, ref.current!, rowParent.current!, (badge) =>
      icons.querySelector(`.badge-${badge}`)!.cloneNode(true),
    );
    setRows(made);
    return () => made.close();
  }, [app]);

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
    if (event.key === 'Enter' && isOverview) return viewSelected(app);
    const next = layout.indexAfterKey(event.key, index, ref.current!.clientHeight);
    if (next === undefined) return;
    event.preventDefault();
    app.gallery[event.shiftKey ? 'extendTo' : 'select'](visible[next]!);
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
        data-focus="files"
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
          selected && void app.ipc.showContextMenu(app.gallery.state.isBrick ? 'file-on-brick' : 'file')
        }
      >
        <div ref={rowParent} style={sizes} {...events} />
      </div>
      {BADGE_ICONS}
    </>
  );
}

/** Thumbnails shrink below the wanted size if the pane is too narrow for one, or the list too long to scroll. */
function layOut(groups: Group[], width: number, wantedSize: number, hasFolders: boolean, ratio: number) {
  for (let size = Math.min(wantedSize, Math.max(width - CELL_PADDING, 32)); ; size -= 8) {
    const columns = Math.max(Math.floor(width / (size + CELL_PADDING)), 1);
    const rowHeight =
      Math.round(size * ASPECT) + CELL_PADDING + NAME_HEIGHT + (hasFolders ? FOLDER_HEIGHT : 0);
    const layout = new GridLayout(groups, columns, rowHeight);
    if (size <= 32 || layout.height * ratio <= TALLEST) return { size, layout };
  }
}
