import { ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { grouped } from 'ric-core/internal';
import { useApp, useInspector } from '../state/hooks';
import type { SectionId } from '../state/inspector';

interface SectionProps {
  readonly id: SectionId;
  readonly title: string;
  readonly count?: number;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** Always the same element, so that React skips it while a parameter moves. */
const CHEVRON = <ChevronRight className="muted" />;

/** A closed section renders nothing, and so costs nothing. */
export function Section({ id, title, count, startsOpen = false, children }: SectionProps): ReactElement {
  const { inspector } = useApp();
  const isOpen = useInspector(({ sections }) => sections[id]) ?? startsOpen;
  return (
    <section className="section" aria-label={title}>
      <h3>
        <button aria-expanded={isOpen} onClick={() => inspector.showSection(id, !isOpen)}>
          {CHEVRON}
          {title} {count !== undefined && <span className="muted">{grouped(count)}</span>}
        </button>
      </h3>
      {isOpen && <div className="stack section-body">{children}</div>}
    </section>
  );
}
