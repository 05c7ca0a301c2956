import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export interface MessageProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly text: string;
  readonly children?: ReactNode;
}

/** Fills a pane that has no picture to show with the reason why. */
export function Message({ icon: Icon, title, text, children }: MessageProps): ReactElement {
  return (
    <div className="message" role="status">
      <Icon />
      <h2>{title}</h2>
      <p>{text}</p>
      {children}
    </div>
  );
}
