import type { DOMAttributes } from 'react';
import type { App } from '../state/commands';

/** The handlers by which a slider says that it is in motion. */
export function whileDragging({ controls }: App): Omit<DOMAttributes<HTMLElement>, 'onChange'> {
  const [start, end] = [true, false].map((isDragging) => () => controls.noteDragging(isDragging));
  return { onPointerDown: start, onPointerUp: end, onPointerCancel: end, onBlur: end };
}

/** The same for a number field, whose arrows are clicked several times in one place. */
export function whileClicking(app: App): DOMAttributes<HTMLElement> {
  const { onPointerDown, onBlur, onPointerUp } = whileDragging(app);
  return { onPointerDown, onBlur, onPointerLeave: onPointerUp };
}
