import { Cell, decorationOf, elementOf, type CellNeeds } from './cell';
import { HEADING_HEIGHT, type PlacedRow } from './grid-layout';
import type { RowPainter } from './row-painter';

/** A row of cells under one canvas. It is moved to wherever a row is needed next. */
export class Row {
  readonly element: HTMLElement = elementOf('div', 'grid-row');
  readonly cells: Cell[] = [];
  /** Which row of the layout it shows. */
  number: number | undefined;
  readonly #canvas = this.element.appendChild(elementOf('canvas', ''));
  #heading: HTMLElement | undefined;
  #painter: RowPainter | undefined;
  #isStale = false;

  constructor(
    id: string,
    private readonly needs: CellNeeds,
  ) {
    Object.assign(this.element, { id, role: 'none' });
    this.#canvas.ariaHidden = 'true';
  }

  /** Takes its place, with a cell for each file there. */
  moveTo({ number, top, count }: PlacedRow, painter: RowPainter): void {
    this.number = number;
    this.element.style.top = `${top}px`;
    if (painter !== this.#painter) painter.fit(this.#canvas);
    this.#painter = painter;
    this.#keepCells(count);
    while (this.cells.length < count) {
      const cell = new Cell(this.needs, () => this.paintSoon());
      cell.element.style.setProperty('--column', `${this.cells.length}`);
      this.#canvas.before(cell.element);
      this.cells.push(cell);
    }
  }

  /** The heading is a sibling of the row, which would clip it. */
  showHeading(heading: { text: string; tooltip: string; top: number } | undefined): void {
    if (!heading) return this.#heading?.remove();
    this.#heading ??= decorationOf('grid-heading ellipsis');
    Object.assign(this.#heading, { textContent: heading.text, title: heading.tooltip });
    this.#heading.style.top = `${heading.top - HEADING_HEIGHT}px`;
    if (!this.#heading.isConnected) this.element.before(this.#heading);
  }

  /** Paints once, however many thumbnails arrive together. */
  paintSoon(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    queueMicrotask(() => {
      this.#isStale = false;
      const pictures = this.cells.map(({ thumbnail }) => thumbnail?.picture);
      this.#painter!.paint(this.#canvas, pictures);
    });
  }

  remove(): void {
    this.#keepCells(0);
    this.#heading?.remove();
    this.element.remove();
  }

  #keepCells(count: number): void {
    for (const cell of this.cells.splice(count)) {
      cell.release();
      cell.element.remove();
    }
  }
}
