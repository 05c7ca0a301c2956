import { useState, type ReactElement } from 'react';
import { stemOf } from 'ric-core/internal';
import { betterNameFor } from '../state/brick-name';
import { useApp } from '../state/hooks';
import { TextInput } from '../ui/controls';
import { DialogButtons, Modal } from '../widgets/modal';
import { renameFile } from './actions';

export function RenameDialog(): ReactElement {
  const app = useApp();
  const [file] = useState(app.gallery.state.selected!);
  const [name, setName] = useState(file.name);
  const [problem, setProblem] = useState<string>();
  const better =
    file.kind === 'ric' && /.\.ric$/i.test(name) ? betterNameFor(name, app.gallery.state.items) : undefined;
  return (
    <Modal title={`Rename ${file.name}`} onSubmit={() => void renameFile(app, file, name).then(setProblem)}>
      <TextInput
        aria-label="New name"
        aria-invalid={problem !== undefined}
        data-initial-focus
        maxLength={255}
        value={name}
        onFocus={({ target }) => target.setSelectionRange(0, stemOf(target.value).length)}
        onChange={(typed) => {
          setName(typed);
          setProblem(undefined);
        }}
      />
      {better && !problem && (
        <p className="muted">
          A brick cannot use this name.{' '}
          <button type="button" className="link" onClick={() => setName(better)}>
            Use “{stemOf(better)}”
          </button>
        </p>
      )}
      {problem && (
        <p className="problem-text" role="alert">
          {problem}
        </p>
      )}
      <DialogButtons>
        <button className="primary">Rename</button>
      </DialogButtons>
    </Modal>
  );
}
