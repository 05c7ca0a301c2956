import {
  useId,
  useLayoutEffect,
  useRef,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';

interface ModalProps {
  readonly title: string;
  readonly size?: 'wide' | 'full';
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** The browser's own dialog, which traps the focus, closes on Escape and gives the focus back. */
export function Modal({ title, size, onClose, children }: ModalProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-initial-focus]')?.focus();
    // On the window, because the focus is nowhere while one step of a dialog replaces another.
    const listening = new AbortController();
    window.addEventListener('keydown', ignoreHeldKey, { capture: true, signal: listening.signal });
    return () => {
      listening.abort();
      dialog.close();
    };
  }, []);
  return (
    <dialog
      ref={ref}
      className={size}
      aria-labelledby={titleId}
      onMouseDownCapture={ignoreSecondClick}
      onClickCapture={ignoreSecondClick}
      onCancel={(event) => {
        // Closing is left to the owner, which may first have to undo something.
        event.preventDefault();
        onClose();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}

/** A key that is still down was meant for whatever came before. */
function ignoreHeldKey(event: KeyboardEvent): void {
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
  const isAnswer = event.key === 'Enter' || event.key === 'Escape' || (event.key === ' ' && !isTyping);
  if (event.repeat && isAnswer) swallow(event);
}

/** The first half of a double click has answered already, and the next question may have its buttons in the same place. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && (event.target as Element).closest('.dialog-buttons button')) swallow(event);
}

function swallow(event: Event | SyntheticEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** A dialog's contents, in which Enter does what the primary button does, unless another button has the focus. */
export function Form({
  onSubmit,
  children,
}: {
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}): ReactElement {
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const refused = event.currentTarget.querySelector<HTMLInputElement>('.number-field [aria-invalid=true]');
    if (refused) refused.select();
    else onSubmit();
  };
  return (
    <form
      className="dialog-form"
      onSubmit={submit}
      onKeyDown={(event) =>
        event.key === 'Enter' && !(event.target instanceof HTMLButtonElement) && submit(event)
      }
    >
      {children}
    </form>
  );
}
