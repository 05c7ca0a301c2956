import './guide.css';
import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type SyntheticEvent } from 'react';
// eslint-disable-next-line no-restricted-syntax -- The guide is in docs/, outside the folders whose imports are checked.
import html from '../../docs/guide.md';
import { useApp } from '../state/hooks';
import { IconButton } from '../ui/controls';

const TITLE = 'From a drawing to the robot';

/** It stands beside the canvas, so that each step can be tried as it is read. */
export function GuidePane({ width }: { readonly width: number }): ReactElement {
  const { inspector, dialogs } = useApp();
  const article = useRef<HTMLElement>(null);
  const enlarge = ({ target }: SyntheticEvent): void =>
    void (
      target instanceof HTMLImageElement &&
      dialogs.open({ name: 'guide-picture', url: target.src, caption: target.alt })
    );
  useEffect(() => {
    const steps = article.current!;
    steps.scrollTop = inspector.guideBookmark;
    steps.onscroll = () => (inspector.guideBookmark = steps.scrollTop);
    for (const image of steps.querySelectorAll('img'))
      Object.assign(image, { tabIndex: 0, title: 'Click to enlarge' });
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
        onClick={enlarge}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // Or the same press would close it again.
          event.preventDefault();
          enlarge(event);
        }}
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </section>
  );
}
