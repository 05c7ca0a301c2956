import { runCommand } from '../state/commands';
import { stopPlaying, useControls } from '../state/controls';
import { useEditing } from '../state/editing';
import { takesText } from '../state/focus';
import { isFiltered, setFilter, setLayout, useGallery } from '../state/gallery';
import { clearMarks } from '../state/selection';
import { useTools } from '../editor/tools/settings';
import { withEditor } from './editor-loader';
import { releaseFocus } from './keys';

/** Escape undoes one thing at a time, the most passing first. */
export function stepBack(): void {
  const gallery = useGallery.getState();
  const { playing, showsRecords, selectedRecord, recordCount } = useControls.getState();
  const { draft } = useEditing.getState();
  const clearFilter = (): void => setFilter({ filter: '', only: 'all' });
  const isInFilter = document.activeElement?.matches('[type=search]');

  if (isInFilter && gallery.filter) setFilter({ filter: '' });
  else if (takesText(document.activeElement)) releaseFocus();
  else if (getSelection()?.toString()) getSelection()!.removeAllRanges();
  else if (draft?.history.present.marquee) withEditor(({ deselect }) => deselect());
  else if (draft && useTools.getState().playing) runCommand('play');
  else if (showsRecords && (selectedRecord ?? recordCount) !== undefined)
    useControls.setState(
      selectedRecord === undefined ? { recordCount: undefined } : { selectedRecord: undefined },
    );
  else if (playing !== undefined) stopPlaying();
  // One Escape too many must not throw a history away.
  else if (draft)
    void (draft.history.past.length + draft.history.future.length === 0 && runCommand('stop-editing'));
  else if (gallery.layout === 'from-overview') setLayout('overview');
  else if (gallery.marked.size > 0) clearMarks();
  else if (isFiltered(gallery)) clearFilter();
  else if (gallery.layout === 'overview') setLayout('panes');
  else runCommand('leave-full-screen');
}
