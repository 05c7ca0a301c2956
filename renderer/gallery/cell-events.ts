import type { DOMAttributes, MouseEvent } from 'react';
import type { Item } from '../model/gallery-item';
import type { App } from '../state/commands';
import { viewSelected } from './actions';
import type { Cell } from './cell';
import { dragOut } from './drag-out';
import type { VisibleRows } from './visible-rows';

/** What the pointer does to the cells, as handlers for the element that holds them all. */
export function cellEvents(app: App, rows: VisibleRows): DOMAttributes<HTMLElement> {
  // A cell may stand for another file by the time the button is let go.
  let pressedId: number | undefined;
  const pressedCell = ({ target }: MouseEvent): Cell | undefined => {
    const cell = rows.cellAt(target);
    return cell?.item?.id === pressedId ? cell : undefined;
  };
  return {
    onPointerDown(event) {
      const item = rows.cellAt(event.target)?.item;
      pressedId = item?.id;
      if (item) press(app, event, item);
    },
    onClick(event) {
      // A screen reader's click comes with no press.
      const item = (event.detail === 0 ? rows.cellAt(event.target) : pressedCell(event))?.item;
      if (item && !event.shiftKey) app.gallery[event.ctrlKey || event.metaKey ? 'toggle' : 'select'](item);
    },
    onDoubleClick(event) {
      if (pressedCell(event)) viewSelected(app);
    },
    onDragStart(event) {
      event.preventDefault();
      const { item, thumbnail } = pressedCell(event) ?? {};
      if (item && thumbnail?.picture) void dragOut(app, event, item, thumbnail.picture);
    },
  };
}

/** A press with Ctrl, or on a selected file, may start a drag, so the selection changes only at the click. */
function press({ gallery }: App, { shiftKey, ctrlKey, metaKey, button }: MouseEvent, item: Item): void {
  const { selected, marked } = gallery.state;
  if (shiftKey) gallery.extendTo(item);
  else if (button !== 0 || !(ctrlKey || metaKey))
    gallery.select(item, item === selected || marked.has(item.id) ? marked : undefined);
}
