import type { PropsWithChildren, ReactElement } from 'react';
import { useApp } from '../state/hooks';
import { showRecord } from './actions';

export function RecordLink({
  record,
  children,
}: PropsWithChildren<{ readonly record: number }>): ReactElement {
  const app = useApp();
  return (
    <button className="link" onClick={() => showRecord(app, record)}>
      {children ?? 'Show record'}
    </button>
  );
}
