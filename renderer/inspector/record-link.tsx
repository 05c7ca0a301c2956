import type { ReactElement, ReactNode } from 'react';
import { useControls } from '../state/controls';
import { openRecords } from '../state/inspector';

export function RecordLink({
  record,
  children,
}: {
  readonly record: number;
  readonly children?: ReactNode;
}): ReactElement {
  const show = (): void => {
    openRecords();
    useControls.setState({ selectedRecord: record });
  };
  return (
    <button className="link" onClick={show}>
      {children ?? 'Show record'}
    </button>
  );
}
