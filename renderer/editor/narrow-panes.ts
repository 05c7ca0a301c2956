import { documentOf } from '../model/draft';
import { panesForEditing } from '../model/pane-widths';
import type { Stores } from '../state/stores';

/** While there is a draft, the side panes give way to the canvas. */
export function narrowPanes({ editing, inspector, controls, preferences, windowWidth }: Stores): void {
  const { draft } = editing;
  const isInUse = inspector.state.tab === 'source' || controls.state.showsRecords;
  const needsInspector = isInUse || draft?.item.kind === 'script' || documentOf(draft)?.kind === 'records';
  preferences.borrow('editor', (own) => (draft ? panesForEditing(windowWidth(), own, needsInspector) : {}));
}
