import { ipc, type PageCommand } from '../ipc';
import { ask } from '../state/dialogs';

type Editor = typeof import('../editor/editor');

let loaded: Editor | undefined;

/** The editor's code is read from disk only when someone edits. Once it is there, `act` runs at once. */
export function withEditor(act: (editor: Editor) => unknown): unknown {
  if (loaded) return act(loaded);
  return import('../editor/editor').then((editor) => {
    if (!loaded) editor.attach();
    return act((loaded = editor));
  });
}

export type EditorCommand = PageCommand & keyof Editor['ACTIONS'];

export function editorActions<const Name extends EditorCommand>(
  ...names: Name[]
): Record<Name, () => unknown> {
  const entries = names.map((name) => [name, () => withEditor(({ ACTIONS }) => ACTIONS[name]())]);
  return Object.fromEntries(entries) as Record<Name, () => unknown>;
}

/** Cancel leaves the work where it is, to be offered at the next start. */
export async function offerUnsavedWork(): Promise<void> {
  for (let found; (found = await ipc.findUnsaved());) {
    const when = new Date(found.time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
    const answer = await ask({
      title: `Restore your changes to “${found.name}”?`,
      text: `RIC Viewer stopped before they were saved. The last was made on ${when}. If you discard them, they are gone for good.`,
      answers: ['Discard', 'Restore'],
    });
    if (answer !== 'Discard') return void (answer && withEditor(({ restore }) => restore()));
    await ipc.discardUnsaved();
  }
}
