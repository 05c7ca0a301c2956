import type { PropsWithChildren, ReactElement } from 'react';
import { ipc, IS_MAC, type Shortcut } from '../ipc';
import { closeDialog, useSession } from '../state/dialogs';
import { Modal } from '../ui/modal';

/** In the order that balances the two columns. */
const MENUS = ['File', 'Edit', 'Go', 'Draw', 'View', 'Brick', 'Help'];

const CONTROL = IS_MAC ? 'Cmd' : 'Ctrl';

/** What a list or the canvas does by itself, and is no command. */
const PAGE_SHORTCUTS: readonly Shortcut[] = [
  {
    menu: 'File',
    label: 'Drag out as a PNG',
    keys: IS_MAC ? 'Option Drag' : 'Ctrl Drag',
  },
  { menu: 'Go', label: 'Move in the gallery', keys: '← ↑ → ↓' },
  { menu: 'Go', label: 'First, last', keys: 'Home End' },
  { menu: 'Go', label: 'A page up, down', keys: 'PageUp PageDown' },
  { menu: 'Go', label: 'View from the contact sheet', keys: 'Enter' },
  { menu: 'Edit', label: 'Select several', keys: `${CONTROL} or Shift Click` },
  { menu: 'Edit', label: 'Right-click menu', keys: 'Shift F10' },
  { menu: 'Draw', label: 'Erase', keys: 'Right-button' },
  { menu: 'Draw', label: 'Straight, square or round', keys: 'Shift Drag' },
  { menu: 'Draw', label: 'Move the pen', keys: '← ↑ → ↓' },
  { menu: 'Draw', label: 'Put the pen down, or lift it', keys: 'Enter' },
  { menu: 'Draw', label: 'Pan', keys: 'Middle-button' },
  { menu: 'View', label: 'Fit, or look closely', keys: 'Double-click' },
  { menu: 'View', label: 'Pan the canvas', keys: 'Shift Arrows' },
];

function Buttons({ children }: PropsWithChildren): ReactElement {
  return (
    <div className="dialog-buttons">
      {children}
      <button data-initial-focus onClick={closeDialog}>
        Close
      </button>
    </div>
  );
}

export function ShortcutsDialog(): ReactElement {
  const shortcuts = [...useSession((session) => session.shortcuts), ...PAGE_SHORTCUTS];
  return (
    <Modal title="Keyboard shortcuts" size="wide" onClose={closeDialog}>
      <div className="shortcut-list" tabIndex={0} role="group" aria-label="Shortcuts by menu">
        <div>
          {MENUS.map((menu) => (
            <section key={menu}>
              <h3>{menu}</h3>
              <ul>
                {shortcuts
                  .filter((shortcut) => shortcut.menu === menu)
                  .map(({ label, keys }) => (
                    <li key={label} className="row">
                      <span className="grow">{label}</span>
                      <span>
                        {keys
                          .split(' ')
                          .map((key, index) => (key === 'or' ? ' or' : <kbd key={index}>{key}</kbd>))}
                      </span>
                    </li>
                  ))}
              </ul>
            </section>
          ))}
        </div>
      </div>
      <Buttons />
    </Modal>
  );
}

export function About(): ReactElement {
  const { app, electron } = useSession((session) => session.versions);
  return (
    <Modal title="About RIC Viewer" onClose={closeDialog}>
      <p>
        Shows the .ric pictures of the LEGO MINDSTORMS NXT as the brick draws them. It also draws new ones,
        and plays them on your robot.
      </p>
      <p className="muted">
        Version {app}, on Electron {electron}. Free software under the MIT licence.
      </p>
      <p className="muted small">
        LEGO and MINDSTORMS are trademarks of the LEGO Group, which does not sponsor or endorse this program.
      </p>
      <Buttons>
        <button onClick={() => void ipc.runCommand('show-licences')}>Licences</button>
        <button onClick={() => void ipc.runCommand('show-chromium-licences')}>Chromium's Licences</button>
      </Buttons>
    </Modal>
  );
}
