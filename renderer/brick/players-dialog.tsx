import { useEffect, useRef, type ReactElement } from 'react';
import type { StoredPlayer } from 'ric-core/brick/internal';
import { listed } from 'ric-core/internal';
import type { DialogOf } from '../state/dialogs';
import { useApp, useBrick } from '../state/hooks';
import { DialogButtons, Modal } from '../widgets/modal';
import { closePlayers, removePlayer } from './players';

export function PlayersDialog(dialog: DialogOf<'players'>): ReactElement {
  const app = useApp();
  const { brick, players } = dialog;
  const isBusy = useBrick(({ work }) => work !== undefined);
  const ref = useRef<HTMLParagraphElement>(null);
  // The button that had the focus goes with its row, so Close takes the focus again.
  useEffect(() => {
    ref.current!.closest('dialog')!.querySelector<HTMLElement>('[data-initial-focus]')!.focus();
  }, [players]);
  return (
    <Modal title={`Players on ${brick.label}`} onClose={() => closePlayers(app)}>
      <p ref={ref} className="muted">
        A player is the small program that Play on Brick makes to show your pictures. Your own programs are
        not listed here.
      </p>
      {players.length === 0 ? (
        <p>This brick has no players.</p>
      ) : (
        <ul className="players well" aria-label="Players">
          {players.map(({ name, pictures }) => (
            <li key={name} className="row">
              <div className="grow">
                <strong>{name}</strong>
                <Pictures pictures={pictures} />
              </div>
              <button
                aria-label={`Remove ${name}`}
                aria-disabled={isBusy}
                onClick={() => void removePlayer(app, dialog, name)}
              >
                Remove…
              </button>
            </li>
          ))}
        </ul>
      )}
      <DialogButtons cancelLabel="Close" focusesCancel />
    </Modal>
  );
}

function Pictures({ pictures }: Pick<StoredPlayer, 'pictures'>): ReactElement {
  const present = pictures.filter(({ isMissing }) => !isMissing).map(({ name }) => `“${name}”`);
  const missing = pictures.filter(({ isMissing }) => isMissing).map(({ name }) => `“${name}”`);
  return (
    <>
      <p className="muted">{present.length > 0 ? `It plays ${listed(present)}.` : 'It shows nothing.'}</p>
      {missing.length > 0 && (
        <p className="warning-text">
          {listed(missing)} {missing.length === 1 ? 'is' : 'are'} missing from the brick.
        </p>
      )}
    </>
  );
}
