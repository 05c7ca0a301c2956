// While the tools are out, the side panes give way to the canvas.
import type { Preferences } from '../ipc';
import { editedDocument, useEditing } from '../state/editing';
import { borrow } from '../state/preferences';
import { subscribeToResize } from '../ui/use-size';
import { roomForEditing } from '../work/pane-widths';

export function followRoom(): void {
  const makeRoom = (): void => {
    const { draft } = useEditing.getState();
    const needsInspector = draft?.item.kind === 'script' || editedDocument()?.kind === 'records';
    borrow('editor', (own): Partial<Preferences> =>
      draft ? roomForEditing(innerWidth, own, needsInspector) : {},
    );
  };
  useEditing.subscribe(({ draft }, before) => !draft !== !before.draft && makeRoom());
  subscribeToResize(makeRoom);
}
