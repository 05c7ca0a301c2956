import type { DOMAttributes, MouseEvent } from 'react';
import { select, setLayout, useGallery, type Item } from '../state/gallery';
import { extendTo, toggle } from '../state/selection';
import type { Cell } from './cell';
import { dragOut } from './drag-out';

/** What the pointer does to the cells, as handlers for the element that holds them all. */
export function cellEvents(cellAt: (target: EventTarget) => Cell | undefined): DOMAttributes<HTMLElement> {
  // A cell may stand for another file by the time the button is let go.
  let pressedId: number | undefined;
  const pressedCell = ({ target }: MouseEvent): Cell | undefined => {
    const cell = cellAt(target);
    return cell?.item?.id === pressedId ? cell : undefined;
  };
  return {
    onPointerDown(event) {
      const item = cellAt(event.target)?.item;
      pressedId = item?.id;
      if (item) press(event, item);
    },
    onClick(event) {
      // A screen reader's click comes with no press.
      const item = (event.detail === 0 ? cellAt(event.target) : pressedCell(event))?.item;
      if (item && !event.shiftKey) (event.ctrlKey || event.metaKey ? toggle : select)(item);
    },
    onDoubleClick(event) {
      if (pressedCell(event) && useGallery.getState().layout === 'overview') setLayout('from-overview');
    },
    onDragStart(event) {
      event.preventDefault();
      const { item, thumbnail } = pressedCell(event) ?? {};
      if (item && thumbnail?.picture) void dragOut(event, item, thumbnail.picture);
    },
  };
}

/** Ctrl, and a press on what is selected, wait for the release: either may be the start of a drag. */
function press({ shiftKey, ctrlKey, metaKey, button }: MouseEvent, item: Item): void {
  const { selected, marked } = useGallery.getState();
  if (shiftKey) extendTo(item);
  else if (button !== 0 || !(ctrlKey || metaKey))
    select(item, item === selected || marked.has(item.id) ? marked : undefined);
}
