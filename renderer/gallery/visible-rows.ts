import { clamp } from 'ric-core/internal';
import type { FileVersion, Item } from '../model/gallery-item';
import type { App } from '../state/commands';
import { NO_MARKS } from '../state/gallery';
import type { Box } from '../ui/fit-image';
import type { Thumbnail } from '../workers/thumbnails.worker';
import { decorationOf, type Cell, type CellNeeds } from './cell';
import type { GridLayout, PlacedRow } from './grid-layout';
import { Row } from './row';
import type { RowPainter } from './row-painter';

export interface RowsContent {
  readonly files: readonly Item[];
  /** The name of what is open, which headings leave out. */
  readonly title: string;
  readonly showsFolders: boolean;
  readonly layout: GridLayout;
  readonly viewHeight: number;
  /** The space for one picture. */
  readonly box: Box;
  readonly painter: RowPainter;
}

/** One above the view, one below, and one for the two that its edges cut. */
const SPARE_ROWS = 3;
/** After scrolling past this many files, twice as many are asked for ahead, so that they are read in one batch. */
const AHEAD_STEP = 96;

/** The usual width of a character in a name, in CSS pixels. */
const LETTER_WIDTH = 6;

/** The rows of the grid that are in view. It does without React, so that a scroll costs only the rows that it brings. */
export class VisibleRows {
  /** Row number `n` of the layout is shown by the one at `n % length`. */
  readonly #rows: Row[] = [];
  /** The heading that has scrolled away stays at the top. */
  readonly #keptHeading = decorationOf('kept-heading ellipsis');
  #content: RowsContent | undefined;
  #edits: FileVersion | undefined;
  #selected: Item | undefined;
  #marked = NO_MARKS;
  #pointedAt: Cell | undefined;
  #firstRow = 0;
  /** The first file in view when thumbnails were last asked for ahead. */
  #askedAt = -Infinity;

  constructor(
    private readonly app: App,
    private readonly listbox: HTMLElement,
    private readonly rowParent: HTMLElement,
    private readonly iconOf: CellNeeds['iconOf'],
  ) {}

  show(content: RowsContent): void {
    this.#content = content;
    const { layout, viewHeight } = content;
    // After a change, a file's old thumbnail stays until the new one is ready.
    const before = new Map(this.#cells().map(({ item, thumbnail }) => [item!.id, thumbnail]));
    const count = Math.min(Math.ceil(viewHeight / layout.rowHeight) + SPARE_ROWS, layout.rowCount);
    for (const row of this.#rows.splice(count)) row.remove();
    const needs = { thumbnails: this.app.thumbnails, iconOf: this.iconOf };
    while (this.#rows.length < count) {
      const row = new Row(`gallery-row-${this.#rows.length}`, needs);
      this.rowParent.append(row.element);
      this.#rows.push(row);
    }
    for (const row of this.#rows) row.number = undefined;
    this.#firstRow = this.#firstRowWanted();
    this.#askedAt = -Infinity;
    this.#placeRows(before);
    this.#keepHeading();
  }

  followScroll(): void {
    if (!this.#content) return;
    this.#keepHeading();
    this.pointAt(undefined);
    for (const cell of this.#cells()) cell.setScrolling(true);
    const step = this.#firstRowWanted() - this.#firstRow;
    if (step === 0) return;
    this.#firstRow += step;
    this.#placeRows();
    // After a jump, as with the scroll bar, the files that follow are unlikely to be wanted next.
    if (Math.abs(step) <= this.#rows.length) this.#askAhead(step > 0);
  }

  endScroll(): void {
    for (const cell of this.#cells()) cell.setScrolling(false);
    this.pointAt(this.#cells().find(({ element }) => element.matches(':hover')));
  }

  select(selected: Item | undefined, marked: ReadonlySet<number>): void {
    this.#selected = selected;
    this.#marked = marked;
    this.#markCells();
  }

  /** In place of `:hover`, which would repaint two cells each time that a row passes under a still pointer. */
  pointAt(cell: Cell | undefined): void {
    if (cell === this.#pointedAt) return;
    this.#pointedAt?.element.classList.remove('pointed-at');
    cell?.element.classList.add('pointed-at');
    cell?.setScrolling(false);
    this.#pointedAt = cell;
  }

  /** Draws the file that is being edited from these edits. */
  showEdits(edits: FileVersion | undefined): void {
    const ids = [this.#edits?.id, edits?.id];
    this.#edits = edits;
    for (const row of this.#rows) {
      for (const cell of row.cells.filter(({ item }) => ids.includes(item!.id))) {
        this.#draw(cell, cell.thumbnail);
        row.paintSoon();
      }
    }
  }

  cellAt(target: EventTarget): Cell | undefined {
    return this.#cells().find(({ element }) => element.contains(target as Node));
  }

  close(): void {
    this.#keptHeading.remove();
    for (const row of this.#rows.splice(0)) row.remove();
  }

  #cells(): Cell[] {
    return this.#rows.flatMap(({ cells }) => cells);
  }

  #firstRowWanted(): number {
    const { layout } = this.#content!;
    return clamp(layout.rowNumberAt(this.listbox.scrollTop) - 1, 0, layout.rowCount - this.#rows.length);
  }

  #keepHeading(): void {
    const { layout, title } = this.#content!;
    const folder = layout.folderAbove(this.listbox.scrollTop);
    if (folder === undefined) return this.#keptHeading.remove();
    if (this.#keptHeading.isConnected && this.#keptHeading.title === folder) return;
    Object.assign(this.#keptHeading, { textContent: headingOf(folder, title), title: folder });
    this.rowParent.prepend(this.#keptHeading);
  }

  #placeRows(before?: ReadonlyMap<number, Thumbnail | undefined>): void {
    const ids: string[] = [];
    for (let number = this.#firstRow; number < this.#firstRow + this.#rows.length; number++) {
      const row = this.#rows[number % this.#rows.length]!;
      if (row.number !== number) this.#fill(row, this.#content!.layout.row(number), before);
      ids.push(row.element.id);
    }
    // The rows keep their order in the document, so a screen reader is told the order on screen.
    this.listbox.setAttribute('aria-owns', ids.join(' '));
    this.#markCells();
  }

  #fill(row: Row, place: PlacedRow, before?: ReadonlyMap<number, Thumbnail | undefined>): void {
    const { files, title, showsFolders, painter, box } = this.#content!;
    const { start, top, heading } = place;
    row.moveTo(place, painter);
    if (heading === undefined) row.showHeading(undefined);
    else row.showHeading({ text: headingOf(heading, title), tooltip: heading, top });
    for (const [column, cell] of row.cells.entries()) {
      const item = files[start + column]!;
      const showsFolder = showsFolders && this.app.gallery.items.hasNamesake(item);
      cell.show(item, start + column, files.length, showsFolder, box.width / LETTER_WIDTH);
      this.#draw(cell, before?.get(item.id));
    }
    row.paintSoon();
  }

  #draw(cell: Cell, meanwhile: Thumbnail | undefined): void {
    const item = cell.item!;
    cell.draw(item.id === this.#edits?.id ? this.#edits : item, this.#content!.box, meanwhile);
  }

  #markCells(): void {
    let active: Element | undefined;
    for (const cell of this.#cells()) {
      if (cell.item === this.#selected) active = cell.element;
      cell.mark(cell.item === this.#selected || this.#marked.has(cell.item!.id));
    }
    if (active) this.listbox.setAttribute('aria-activedescendant', active.id);
    else this.listbox.removeAttribute('aria-activedescendant');
  }

  #askAhead(isDownward: boolean): void {
    const { files, layout, box } = this.#content!;
    const { start } = layout.row(this.#firstRow);
    if (Math.abs(start - this.#askedAt) < AHEAD_STEP) return;
    this.#askedAt = start;
    const last = layout.row(this.#firstRow + this.#rows.length - 1);
    const end = last.start + last.count;
    const [from, to] = isDownward
      ? [end, end + 2 * AHEAD_STEP]
      : [Math.max(start - 2 * AHEAD_STEP, 0), start];
    const ahead = files.slice(from, to);
    this.app.thumbnails.drawAhead(isDownward ? ahead : ahead.reverse(), box);
  }
}

function headingOf(folder: string, title: string): string {
  const isBelow = folder.startsWith(`${title}/`) || folder.startsWith(`${title}\\`);
  return isBelow ? folder.slice(title.length + 1) : folder || title;
}
