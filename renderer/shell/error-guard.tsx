import { Bug } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { messageOf } from 'ric-core/internal';
import { useDisplay } from '../state/hooks';
import { Message } from '../ui/message';

function Fallback({ error, resetErrorBoundary }: FallbackProps): ReactElement {
  return (
    <Message
      icon={Bug}
      title="This part of the window failed"
      text={`${messageOf(error)} Your files are untouched.`}
    >
      <button onClick={resetErrorBoundary}>Try again</button>
    </Message>
  );
}

/** Keeps a component that throws from taking the rest of the window with it. The next file gets a new try. */
export function ErrorGuard({ children }: { readonly children: ReactNode }): ReactElement {
  const item = useDisplay(({ shown }) => shown?.item);
  return (
    <ErrorBoundary FallbackComponent={Fallback} resetKeys={[item]}>
      {children}
    </ErrorBoundary>
  );
}
