import { Copy, Pencil } from 'lucide-react';
import { Fragment, useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { plural } from 'ric-core/internal';
import type { Script } from 'ric-core/script';
import type { Mistake } from '../model/compiled';
import { longSprites } from '../model/script-fold-ranges';
import { useApp } from '../state/hooks';
import { copyText } from '../state/saving';
import { CommandButton } from '../widgets/command-button';

/** The browser takes seconds to lay out megabytes of text. */
const MOST_CHARACTERS = 100_000;

/** A file's own text, at the line where compiling stopped. */
export function FaultySource({ problem, mistake }: { problem: string; mistake: Mistake }): ReactElement {
  const { text, line } = mistake;
  const ref = useRef<HTMLElement>(null);
  useEffect(() => void ref.current!.scrollIntoView({ block: 'nearest' }), [text, line]);
  const lines = text.split('\n');
  return (
    <div className="source column">
      <div className="row">
        <p className="grow problem-text">{problem}</p>
        <CommandButton name="edit" icon={Pencil} />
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
  const app = useApp();
  const [script, setScript] = useState<Script>();
  useEffect(() => {
    let isCurrent = true;
    void app.converter.jobs.toScript(bytes).then((result) => isCurrent && setScript(result));
    return () => void (isCurrent = false);
  }, [app, bytes]);
  const pieces = useMemo(() => piecesOf(script?.text ?? ''), [script]);
  if (!script) return undefined;

  const { text, warnings } = script;
  return (
    <div className="source column">
      <div className="row">
        <p className={warnings.length > 0 ? 'grow problem-text' : 'grow muted'}>
          {warnings.length > 0
            ? 'RICScript cannot express all of this file. Comments mark what changed.'
            : 'RICScript that compiles to exactly this file.'}
          {pieces.at(-1)!.isCut && ' Only the start is shown; copy or export it for the rest.'}
        </p>
        <button onClick={() => void copyText(app, text)}>
          <Copy /> Copy
        </button>
        <CommandButton name="edit" icon={Pencil} />
      </div>
      <pre className="well" tabIndex={0} role="group" aria-label="RICScript">
        {pieces.map(({ code, folded }, index) => (
          <Fragment key={index}>
            <Coloured code={code} />
            {folded && <Folded {...folded} />}
          </Fragment>
        ))}
      </pre>
    </div>
  );
}

interface Piece {
  readonly code: string;
  /** The rows of the long sprite that `code` ends in. */
  readonly folded?: { readonly rows: string; readonly lines: number };
  readonly isCut?: boolean;
}

/** What is folded costs no layout, and so does not count toward the most that is shown. */
function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  let remaining = MOST_CHARACTERS;
  for (const { from, to, lines } of longSprites(text)) {
    if (from - start > remaining) break;
    pieces.push({ code: text.slice(start, from), folded: { rows: text.slice(from, to), lines } });
    remaining -= from - start;
    start = to;
  }
  return [...pieces, { code: text.slice(start, start + remaining), isCut: start + remaining < text.length }];
}

function Coloured({ code }: { readonly code: string }): ReactNode {
  return code.split(/(\/\/.*|^[a-z]+(?=\())/m).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className={part.startsWith('//') ? 'muted' : 'keyword'}>
        {part}
      </span>
    ),
  );
}

function Folded({ rows, lines }: NonNullable<Piece['folded']>): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        className="folded-rows"
        aria-expanded={isOpen}
        title={isOpen ? 'Hide these lines' : 'Show these lines'}
        onClick={() => setOpen(!isOpen)}
      >
        {plural(lines, 'line')}
      </button>
      {isOpen && rows}
    </>
  );
}
