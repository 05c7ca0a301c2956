import './guide.css';
import { useEffect, useRef, type ReactElement } from 'react';
// eslint-disable-next-line no-restricted-syntax -- The manual is text, and stands on no floor.
import html from '../../docs/guide.md';
import { closeDialog } from '../state/session';
import { Modal } from '../ui/modal';

/** The reader closes the guide to try a step, and comes back for the next. */
let bookmark = 0;

export function GuideDialog(): ReactElement {
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    const steps = article.current!;
    steps.scrollTop = bookmark;
    steps.onscroll = () => (bookmark = steps.scrollTop);
  }, []);
  return (
    <Modal title="From a drawing to the robot" size="wide" onClose={closeDialog}>
      {/* The HTML is our own page of the manual, fixed when the app is built. */}
      <article
        ref={article}
        className="guide"
        tabIndex={0}
        aria-label="Steps"
        data-initial-focus
        dangerouslySetInnerHTML={{ __html: html }}
      />
      <div className="dialog-buttons">
        <button onClick={closeDialog}>Close</button>
      </div>
    </Modal>
  );
}
