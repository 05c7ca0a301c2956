import { createContext, use, useId, useLayoutEffect, useRef, useState } from 'react';
import type { MouseEvent, ReactElement, ReactNode, SyntheticEvent } from 'react';
import { useApp, useNotices } from '../state/hooks';
import { NoticeLine } from './notice-line';

interface ModalProps {
  readonly title: string;
  readonly size?: 'wide' | 'full';
  /** What Escape and Cancel do, if that is more than closing the app's current dialog. */
  readonly onClose?: () => void;
  /** Makes the contents a `Form`. */
  readonly onSubmit?: () => void;
  readonly children: ReactNode;
}

const CloseContext = createContext<(() => void) | undefined>(undefined);

/** The browser's own dialog, which traps the focus, closes on Escape and gives the focus back. */
export function Modal({ title, size, onClose, onSubmit, children }: ModalProps): ReactElement {
  const { dialogs } = useApp();
  const close = onClose ?? dialogs.close;
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  // What was said before is not about this dialog, and waits behind it.
  const [openedAt] = useState(Date.now);
  const notice = useNotices(({ notices }) => notices.findLast(({ time }) => time > openedAt));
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
        close();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      <NoticeLine notice={notice} />
      <CloseContext value={close}>{onSubmit ? <Form {...{ onSubmit, children }} /> : children}</CloseContext>
    </dialog>
  );
}

interface DialogButtonsProps {
  /** What stands before Cancel: beside it, or `isApart` at the other end of the row. */
  readonly before?: ReactNode;
  readonly isApart?: boolean;
  readonly cancelLabel?: string;
  readonly focusesCancel?: boolean;
  readonly children?: ReactNode;
}

/** A dialog's last row, with the button that closes it. */
export function DialogButtons(props: DialogButtonsProps): ReactElement {
  const { before, isApart, cancelLabel = 'Cancel', focusesCancel, children } = props;
  const className = isApart ? 'trailing' : undefined;
  const onClick = use(CloseContext);
  return (
    <div className="dialog-buttons row wrap">
      {before}
      <button type="button" data-initial-focus={focusesCancel || undefined} {...{ className, onClick }}>
        {cancelLabel}
      </button>
      {children}
    </div>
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

type FormProps = { readonly onSubmit: () => void; readonly children: ReactNode };

/** A dialog's contents, in which Enter does what the primary button does, unless another button has the focus. */
export function Form({ onSubmit, children }: FormProps): ReactElement {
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
