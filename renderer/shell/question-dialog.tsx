import type { ReactElement } from 'react';
import { QuestionThumbnails } from '../gallery/question-thumbnails';
import type { OpenQuestion } from '../state/dialogs';
import { Modal } from '../ui/modal';

export function QuestionDialog({ title, text, files, answers, isGrave, answer }: OpenQuestion): ReactElement {
  const cancel = (): void => answer(undefined);
  return (
    <Modal title={title} onClose={cancel}>
      {files && <QuestionThumbnails files={files} />}
      {[text].flat().map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <div className="dialog-buttons">
        <button data-initial-focus={isGrave} onClick={cancel}>
          Cancel
        </button>
        {answers.map((label, index) => {
          const isLast = index === answers.length - 1;
          return (
            <button
              key={label}
              className={isLast ? 'primary' : undefined}
              data-initial-focus={isLast || undefined}
              onClick={() => answer(label)}
            >
              {label}
            </button>
          );
        })}
      </div>
    </Modal>
  );
}
