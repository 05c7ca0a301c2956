import type { ReactElement } from 'react';
import { ThumbnailsInDialog } from '../gallery/thumbnails-in-dialog';
import type { Question } from '../state/dialogs';
import { useApp } from '../state/hooks';
import { DialogButtons, Modal } from '../widgets/modal';

export function QuestionDialog({ question }: { readonly question: Question }): ReactElement {
  const { dialogs } = useApp();
  const { title, text, files, answers, isGrave } = question;
  return (
    <Modal title={title} onClose={() => dialogs.answer(undefined)}>
      {files && <ThumbnailsInDialog files={files} />}
      {[text].flat().map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <DialogButtons focusesCancel={isGrave}>
        {Object.entries(answers).map(([id, label], index, all) => {
          const isLast = index === all.length - 1;
          return (
            <button
              key={id}
              className={isLast ? 'primary' : undefined}
              data-initial-focus={isLast || undefined}
              onClick={() => dialogs.answer(id)}
            >
              {label}
            </button>
          );
        })}
      </DialogButtons>
    </Modal>
  );
}
