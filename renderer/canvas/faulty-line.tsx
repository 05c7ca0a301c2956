import type { ReactElement } from 'react';
import type { Mistake } from '../model/compiled';

/** How much of a long line is shown on either side of the mistake. */
const CONTEXT = 60;

/** The line of a script at which compiling stopped. */
export function FaultyLine({ mistake: { text, line, column } }: { readonly mistake: Mistake }): ReactElement {
  const whole = text.split('\n')[line - 1] ?? '';
  const at = column - 1;
  const [word = ' '] = /^\w+|^./.exec(whole.slice(at, at + CONTEXT)) ?? [];
  return (
    <pre className="faulty-line">
      <span className="muted">{line} </span>
      {at > CONTEXT && '…'}
      {whole.slice(Math.max(at - CONTEXT, 0), at)}
      <mark>{word}</mark>
      {whole.slice(at + word.length, at + CONTEXT)}
      {whole.length > at + CONTEXT && '…'}
    </pre>
  );
}
