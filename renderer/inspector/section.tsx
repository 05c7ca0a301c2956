import { ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { grouped } from 'ric-core/internal';
import { useSections } from '../state/inspector';

interface SectionProps {
  readonly title: string;
  readonly count?: number;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** One element for good, so that React passes it by while a parameter moves. */
const CHEVRON = <ChevronRight />;

/** A closed section renders nothing, and so costs nothing. */
export function Section({ title, count, startsOpen = false, children }: SectionProps): ReactElement {
  const isOpen = useSections((choices) => choices[title]) ?? startsOpen;
  return (
    <section className="section" aria-label={title}>
      <h3>
        <button aria-expanded={isOpen} onClick={() => useSections.setState({ [title]: !isOpen })}>
          {CHEVRON}
          {title} {count !== undefined && <span className="muted">{grouped(count)}</span>}
        </button>
      </h3>
      {isOpen && <div className="stack section-body">{children}</div>}
    </section>
  );
}
