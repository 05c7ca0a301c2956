import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { toScript } from 'ric-core/script';
import { useEditing } from '../../state/hooks';
import { useEditor, useSettled } from '../context';
import { fileOf } from '../draft/content';
import { typeSource } from './actions';
import { createCodeView, type CodeView } from './code-view';

export default function SourceEditor(): ReactElement {
  const editor = useEditor();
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
    const created = (view.current = createCodeView(host.current!, isLocked, (text) =>
      typeSource(editor, text),
    ));
    return () => created.destroy();
  }, [editor, isLocked]);
  useEffect(() => view.current!.show(script.text, fault), [script, fault, isLocked]);

  return (
    <div className="source column">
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
