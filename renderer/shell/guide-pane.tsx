import './guide.css';
import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
// eslint-disable-next-line no-restricted-syntax -- The guide is in docs/, outside the folders whose imports are checked.
import html from '../../docs/guide.md';
import { useApp } from '../state/hooks';
import { IconButton } from '../ui/controls';

const TITLE = 'From a drawing to the robot';

/** It stands beside the canvas, so that each step can be tried as it is read. */
export function GuidePane({ width }: { readonly width: number }): ReactElement {
  const { inspector } = useApp();
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    const steps = article.current!;
    steps.scrollTop = inspector.guideBookmark;
    steps.onscroll = () => (inspector.guideBookmark = steps.scrollTop);
    steps.focus({ focusVisible: false });
  }, [inspector]);
  return (
    <section className="side-pane column guide-pane" aria-label={TITLE} style={{ width }}>
      <div className="bar row">
        <h2 className="grow ellipsis">{TITLE}</h2>
        <IconButton icon={X} label="Close the guide" onClick={() => inspector.showGuide(false)} />
      </div>
      {/* The HTML is our own page of the manual, fixed when the app is built. */}
      <article
        ref={article}
        className="guide"
        tabIndex={0}
        aria-label="Steps"
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </section>
  );
}
