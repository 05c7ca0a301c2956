import {
  useId,
  useLayoutEffect,
  useRef,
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
    return () => dialog.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={size}
      aria-labelledby={titleId}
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
    onSubmit();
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
