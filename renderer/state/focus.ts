import { create } from 'zustand';

/** Whether the focus is in a field that takes text. */
export const useFocus = create<{ isTyping: boolean }>(() => ({ isTyping: false }));

/** Seen from outside, the focus in the source editor is on the host of its shadow tree. */
export function takesText(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLElement &&
    (target.shadowRoot !== null ||
      target.matches('textarea, input:not([type=radio], [type=checkbox], [type=range])'))
  );
}

export function followFocus(): void {
  window.addEventListener('focusin', ({ target }) => useFocus.setState({ isTyping: takesText(target) }));
  window.addEventListener('focusout', () => useFocus.setState({ isTyping: false }));
}
