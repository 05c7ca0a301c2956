import { Copy, Pencil } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Script } from 'ric-core/script';
import { copyText } from '../state/clipboard';
import { useCommand } from '../state/commands';
import { IconButton } from '../ui/controls';
import { converter, type Mistake } from '../work/converter';

/** The browser takes seconds to lay out megabytes of text. */
const MOST_CHARACTERS = 100_000;

/** A file's own text, at the line where compiling stopped. */
export function FaultySource({
  problem,
  mistake: { text, line },
}: {
  readonly problem: string;
  readonly mistake: Mistake;
}): ReactElement {
  const ref = useRef<HTMLElement>(null);
  useEffect(() => void ref.current!.scrollIntoView({ block: 'nearest' }), [text, line]);
  const lines = text.split('\n');
  return (
    <div className="source">
      <div className="row">
        <p className="grow problem-text">{problem}</p>
        <IconButton icon={Pencil} {...useCommand('edit')} />
      </div>
      <pre className="well" tabIndex={0} role="group" aria-label="Source">
        {[...lines.slice(0, line - 1), ''].join('\n').slice(-MOST_CHARACTERS)}
        <mark ref={ref}>{lines[line - 1]?.slice(0, MOST_CHARACTERS) || ' '}</mark>
        {['', ...lines.slice(line)].join('\n').slice(0, MOST_CHARACTERS)}
      </pre>
    </div>
  );
}

/** The file as RICScript. */
export function Source({ bytes }: { readonly bytes: Uint8Array }): ReactElement | undefined {
  const [script, setScript] = useState<Script>();
  useEffect(() => {
    let isCurrent = true;
    void converter()
      .toScript(bytes)
      .then((result) => isCurrent && setScript(result));
    return () => void (isCurrent = false);
  }, [bytes]);
  const parts = useMemo(
    () => script?.text.slice(0, MOST_CHARACTERS).split(/(\/\/.*|^[a-z]+(?=\())/m),
    [script],
  );
  const edit = useCommand('edit');
  if (!script) return undefined;

  const { text, warnings } = script;
  return (
    <div className="source">
      <div className="row">
        <p className={warnings.length > 0 ? 'grow problem-text' : 'grow muted'}>
          {warnings.length > 0
            ? 'RICScript cannot express all of this file. Comments mark what changed.'
            : 'RICScript that compiles to exactly this file.'}
          {text.length > MOST_CHARACTERS && ' Only the start is shown; copy or export it for the rest.'}
        </p>
        <button onClick={() => void copyText(text)}>
          <Copy /> Copy
        </button>
        <IconButton icon={Pencil} {...edit} />
      </div>
      <pre className="well" tabIndex={0} role="group" aria-label="RICScript">
        {parts!.map((part, index) =>
          index % 2 === 0 ? (
            part
          ) : (
            <span key={index} className={part.startsWith('//') ? 'muted' : 'keyword'}>
              {part}
            </span>
          ),
        )}
      </pre>
    </div>
  );
}
