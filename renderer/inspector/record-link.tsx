import type { ReactElement, ReactNode } from 'react';
import { useControls } from '../state/controls';
import { openSection } from './section';

export const RECORDS_TITLE = 'Records';

export function RecordLink({
  record,
  children,
}: {
  readonly record: number;
  readonly children?: ReactNode;
}): ReactElement {
  const show = (): void => {
    openSection(RECORDS_TITLE);
    useControls.setState({ selectedRecord: record });
  };
  return (
    <button className="link" onClick={show}>
      {children ?? 'Show record'}
    </button>
  );
}
