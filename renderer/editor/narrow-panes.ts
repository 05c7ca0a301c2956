// While the tools are out, the side panes give way to the canvas.
import type { Preferences } from '../ipc';
import { useControls } from '../state/controls';
import { editedDocument, useEditing } from '../state/editing';
import { borrow } from '../state/preferences';
import { useInspectorTab } from '../state/inspector';
import { subscribeToResize } from '../ui/use-size';
import { panesForEditing } from '../model/pane-widths';

export function followRoom(): void {
  const makeRoom = (): void => {
    const { draft } = useEditing.getState();
    const isInUse = useInspectorTab.getState().tab === 'source' || useControls.getState().showsRecords;
    const needsInspector = isInUse || draft?.item.kind === 'script' || editedDocument()?.kind === 'records';
    borrow('editor', (own): Partial<Preferences> =>
      draft ? panesForEditing(innerWidth, own, needsInspector) : {},
    );
  };
  useEditing.subscribe(({ draft }, before) => !draft !== !before.draft && makeRoom());
  subscribeToResize(makeRoom);
}
