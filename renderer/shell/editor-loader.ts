import type { App } from '../state/commands';
import type { EditorApi } from '../state/editing';

/** The editor's code is read from disk only when someone edits. Once it is there, `act` runs at once. */
export function withEditor(app: App, act: (editor: EditorApi) => unknown): unknown {
  const { editing } = app;
  if (editing.state.editor) return act(editing.state.editor);
  return import('../editor/editor').then(({ attachEditor }) =>
    act(editing.state.editor ?? attachEditor(app)),
  );
}

/** Cancel keeps the work, to be offered at the next start. */
export async function offerUnsavedWork(app: App): Promise<void> {
  for (let found; (found = await app.ipc.findUnsaved());) {
    const when = new Date(found.time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
    const entry = { id: 0, name: found.name, folder: '', kind: 'ric' } as const;
    const answer = await app.dialogs.ask({
      title: `Restore your changes to “${found.name}”?`,
      text: `RIC Viewer stopped before they were saved. The last was made on ${when}. If you discard them, they are gone for good.`,
      files: [app.gallery.items.newVersion({ ...entry, edited: found.bytes })],
      answers: { discard: 'Discard', restore: 'Restore' },
    });
    if (answer !== 'discard') return void (answer && withEditor(app, ({ restore }) => restore()));
    await app.ipc.discardUnsaved();
  }
}
