import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { toScript } from 'ric-core/script';
import { useEditing } from '../../state/editing';
import { createCodeView, type CodeView } from './code-view';
import { fileOf, typedContent } from '../draft/content';
import { dispatch, present, useSettled } from '../draft/runner';

/** A pause of this length in typing starts a new step of the history. */
const PAUSE_MS = 800;

export default function SourceEditor(): ReactElement {
  const content = useSettled((step) => step.content);
  const isScript = useEditing(({ draft }) => draft?.item.kind === 'script');
  const script = useMemo(
    () =>
      content && content.text === undefined
        ? toScript(fileOf(content))
        : { text: content?.text ?? '', warnings: [] },
    [content],
  );
  const [acceptsLoss, setAcceptsLoss] = useState(false);
  const isLocked = script.warnings.length > 0 && !acceptsLoss;
  const fault = typeof content?.fault === 'object' ? content.fault : undefined;

  const host = useRef<HTMLDivElement>(null);
  const view = useRef<CodeView>(undefined);
  useEffect(() => {
    let burst = { endsAt: 0 };
    const type = (text: string): void => {
      if (Date.now() > burst.endsAt) burst = { endsAt: 0 };
      burst.endsAt = Date.now() + PAUSE_MS;
      dispatch({
        type: 'edited',
        edited: { content: typedContent(text, present().content) },
        gesture: burst,
      });
    };
    const created = (view.current = createCodeView(host.current!, isLocked, type));
    return () => created.destroy();
  }, [isLocked]);
  useEffect(() => view.current!.show(script.text, fault), [script, fault, isLocked]);

  return (
    <div className="source">
      {isLocked && (
        <div className="stack" role="alert">
          <p className="problem-text">
            RICScript cannot express all of this file, so typing here would change more than you type.{' '}
            {script.warnings[0]}
          </p>
          <button onClick={() => setAcceptsLoss(true)}>Edit the source anyway</button>
        </div>
      )}
      <div ref={host} className="well code-view" />
      <p className={fault ? 'code-status problem-text' : 'code-status muted'} role="status">
        {fault?.problem ??
          (isScript
            ? 'Ctrl+Space completes.'
            : 'Ctrl+Space completes. Comments are not saved in a .ric file.')}
      </p>
    </div>
  );
}
