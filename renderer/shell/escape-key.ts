import type { Draft } from '../model/draft';
import type { App } from '../state/commands';

const isUntouched = ({ history, newId }: Draft): boolean =>
  history.past.length + history.future.length === 0 && newId === undefined;

/** Escape undoes one thing at a time, starting with what is least lasting. */
export function escape(app: App): void {
  const { gallery, controls, focus, commands } = app;
  const { filter, only, layout, marked } = gallery.state;
  const { playing, playsByItself, showsRecords, selectedRecord, recordCount } = controls.state;
  const { draft, editor } = app.editing.state;

  if (focus.state.name === 'filter' && filter) gallery.setFilter({ filter: '' });
  else if (focus.state.isTyping) app.moveFocus();
  else if (app.deselectText() || (draft && editor!.escape())) return;
  else if (showsRecords && selectedRecord !== undefined) controls.selectRecord(undefined);
  else if (showsRecords && recordCount !== undefined) controls.drawUpTo(undefined);
  else if (playing !== undefined && !playsByItself) controls.stopPlaying();
  // One Escape too many must not throw a history or a new picture away.
  else if (draft) void (isUntouched(draft) && commands.run('stop-editing'));
  else if (layout === 'from-overview') gallery.setLayout('overview');
  else if (marked.size > 0) gallery.clearMarks();
  else if (filter !== '' || only !== 'all') gallery.setFilter({ filter: '', only: 'all' });
  else if (layout === 'overview') gallery.setLayout('panes');
  else commands.run('exit-full-screen');
}
