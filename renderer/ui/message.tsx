import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { plural } from 'ric-core/internal';

export interface MessageProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly text: string;
  readonly children?: ReactNode;
}

/** Fills a pane that has no picture to show with the reason why. */
export function Message({ icon: Icon, title, text, children }: MessageProps): ReactElement {
  return (
    <div className="message centred" role="status">
      <Icon className="muted" />
      <h2>{title}</h2>
      <p className="muted">{text}</p>
      {children}
    </div>
  );
}

/** Ends a list that was cut short, if any were left out. */
export function MoreInSource({ count, noun }: { readonly count: number; readonly noun: string }): ReactNode {
  return (
    count > 0 && <p className="muted small">…and {plural(count, `more ${noun}`)}; see the Source tab.</p>
  );
}
