import { useState, type ReactElement } from 'react';
import { stemOf } from 'ric-core/internal';
import { useApp } from '../state/hooks';
import { Form, Modal } from '../ui/modal';
import { renameFile } from './actions';

export function RenameDialog(): ReactElement {
  const app = useApp();
  const [file] = useState(app.gallery.state.selected!);
  const [name, setName] = useState(file.name);
  const [problem, setProblem] = useState<string>();
  return (
    <Modal title={`Rename ${file.name}`} onClose={app.dialogs.close}>
      <Form onSubmit={() => void renameFile(app, file, name).then(setProblem)}>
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
          <button type="button" onClick={app.dialogs.close}>
            Cancel
          </button>
          <button className="primary">Rename</button>
        </div>
      </Form>
    </Modal>
  );
}
