import type { ReactElement } from 'react';
import { plural } from 'ric-core/internal';

export interface PlanLine {
  readonly name: string;
  readonly bytes?: Uint8Array;
  readonly problem?: string;
  readonly warnings?: readonly string[];
}

type PlanListProps = { readonly label: string; readonly lines: readonly PlanLine[] };

export const REPLACES = 'The brick has another file of this name.';

/** What will become of each file. Those with a problem come first, or a long list would hide them. */
export function PlanList({ label, lines }: PlanListProps): ReactElement {
  const sorted = [...lines.filter(({ problem }) => problem), ...lines.filter(({ problem }) => !problem)];
  return (
    <ul className="stack send-plan" tabIndex={0} aria-label={label}>
      {sorted.map(({ name, bytes, problem, warnings = [] }, index) => (
        <li key={index}>
          <strong>{name}</strong> {bytes && <span className="muted">{plural(bytes.length, 'byte')}</span>}
          {problem ? (
            <p className="problem-text">{problem}</p>
          ) : (
            warnings.length > 0 && <p className="warning-text">{warnings.join(' ')}</p>
          )}
        </li>
      ))}
    </ul>
  );
}

export function Cautions({ cautions }: { readonly cautions: readonly string[] }): ReactElement[] {
  return cautions.map((caution) => (
    <p key={caution} className="warning-text">
      {caution}
    </p>
  ));
}
