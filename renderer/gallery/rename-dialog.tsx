import { useState, type ReactElement } from 'react';
import { plural, stemOf } from 'ric-core/internal';
import { ipc, type Entry } from '../ipc';
import { useGallery } from '../state/gallery';
import { confirmBriefly, notify } from '../state/notices';
import { selection } from '../state/selection';
import { ask, closeDialog } from '../state/dialogs';
import { Form, Modal } from '../ui/modal';

export function RenameDialog(): ReactElement {
  const [{ id, name: oldName }] = useState(() => useGallery.getState().selected!);
  const [name, setName] = useState(oldName);
  const [problem, setProblem] = useState<string>();
  const submit = async (): Promise<void> => {
    const result = name === oldName ? undefined : await ipc.renameFile({ id, name });
    if (result) setProblem(result.problem);
    else closeDialog();
  };
  return (
    <Modal title={`Rename ${oldName}`} onClose={closeDialog}>
      <Form onSubmit={() => void submit()}>
        <input
          type="text"
          aria-label="New name"
          aria-invalid={problem !== undefined}
          data-initial-focus
          maxLength={255}
          value={name}
          onFocus={({ target }) => target.setSelectionRange(0, stemOf(target.value).length)}
          onChange={({ target }) => {
            setName(target.value);
            setProblem(undefined);
          }}
        />
        {problem && (
          <p className="problem-text" role="alert">
            {problem}
          </p>
        )}
        <div className="dialog-buttons">
          <button type="button" onClick={closeDialog}>
            Cancel
          </button>
          <button className="primary">Rename</button>
        </div>
      </Form>
    </Modal>
  );
}

/** Even one file is asked about: Delete may have been meant for pixels. */
export async function trashSelection(): Promise<void> {
  const files = selection();
  const what = (some: readonly Entry[]): string =>
    some.length === 1 ? `“${some[0]!.name}”` : plural(some.length, 'file');
  const title = `Move ${what(files)} to the trash?`;
  const text = `You can take ${files.length === 1 ? 'it' : 'them'} out of the trash again.`;
  if (!(await ask({ title, text, files, answers: ['Move to Trash'] }))) return;

  const moved: Entry[] = [];
  for (const file of files) {
    const result = await ipc.trashFile(file.id);
    if (result) {
      notify(`“${file.name}” is still there. ${result.problem}`);
      break;
    }
    moved.push(file);
  }
  if (moved.length > 0) confirmBriefly(`Moved ${what(moved)} to the trash.`);
}
