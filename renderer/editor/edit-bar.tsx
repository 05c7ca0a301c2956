import { Bot, PanelLeft, PanelRight, Redo2, Save, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useApp } from '../state/hooks';
import { CommandButton, WordButton } from '../widgets/command-button';
import { useSettings, useSettled } from './context';
import { toolNamed } from './tools/tool-list';

/** Above the canvas. Only records need the viewer's own bar as well, which then has the buttons for the panes. */
export function EditBar(): ReactElement {
  const { commands } = useApp();
  const isAlone = useSettled(({ content }) => content.document.kind !== 'records');
  const { options, hint } = toolNamed(useSettings(({ tool }) => tool));
  return (
    <div className="bar row edit-bar">
      {isAlone && <CommandButton name="toggle-gallery" icon={PanelLeft} />}
      <CommandButton name="undo" icon={Undo2} />
      <CommandButton name="redo" icon={Redo2} />
      <div className="row grow tool-options">
        {options?.map((Option, index) => (
          <Option key={index} />
        ))}
        {hint && <span className="muted ellipsis">{hint}</span>}
      </div>
      <CommandButton name="save" icon={Save} />
      {isAlone && <WordButton name="play-on-brick" icon={Bot} />}
      <button onClick={() => commands.run('stop-editing')}>Done</button>
      {isAlone && <CommandButton name="toggle-inspector" icon={PanelRight} />}
    </div>
  );
}
