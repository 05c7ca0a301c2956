import type { ReactElement } from 'react';
import { IS_MAC, MENU_TITLES, type Shortcut } from '../ipc';
import type { DialogOf } from '../state/dialogs';
import { useAbout, useApp } from '../state/hooks';
import { DialogButtons, Modal } from '../widgets/modal';

/** In the order that balances the two columns. */
const MENUS = ['file', 'edit', 'go', 'draw', 'animate', 'view', 'brick', 'help'] as const;

const CONTROL = IS_MAC ? 'Cmd' : 'Ctrl';

/** What a list or the canvas does by itself, and is no command. */
const PAGE_SHORTCUTS: readonly Shortcut[] = [
  { menu: 'file', label: 'Drag out as a PNG', keys: IS_MAC ? 'Option Drag' : 'Ctrl Drag' },
  { menu: 'go', label: 'Move in the gallery', keys: '← ↑ → ↓' },
  { menu: 'go', label: 'First, last', keys: 'Home End' },
  { menu: 'go', label: 'A page up, down', keys: 'PageUp PageDown' },
  { menu: 'go', label: 'View from the contact sheet', keys: 'Enter' },
  { menu: 'edit', label: 'Select several', keys: `${CONTROL} or Shift Click` },
  { menu: 'edit', label: 'Right-click menu', keys: 'Shift F10' },
  { menu: 'draw', label: 'Erase', keys: 'Right-button' },
  { menu: 'draw', label: 'Straight, square or round', keys: 'Shift Drag' },
  { menu: 'draw', label: 'Move the pen', keys: '← ↑ → ↓' },
  { menu: 'draw', label: 'Put the pen down, or lift it', keys: 'Enter' },
  { menu: 'draw', label: 'Pan', keys: 'Middle-button' },
  { menu: 'view', label: 'Fit, or look closely', keys: 'Double-click' },
  { menu: 'view', label: 'Pan the canvas', keys: 'Shift Arrows' },
];

export function ShortcutsDialog(): ReactElement {
  const shortcuts = [...useAbout((about) => about.shortcuts), ...PAGE_SHORTCUTS];
  return (
    <Modal title="Keyboard shortcuts" size="wide">
      <div className="shortcut-list" tabIndex={0} role="group" aria-label="Shortcuts by menu">
        <div>
          {MENUS.map((menu) => (
            <section key={menu}>
              <h3 className="muted small">{MENU_TITLES[menu]}</h3>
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
      <DialogButtons cancelLabel="Close" focusesCancel />
    </Modal>
  );
}

export function About(): ReactElement {
  const { commands } = useApp();
  const { app, electron } = useAbout((about) => about.versions);
  const licences = (
    <>
      <button onClick={() => commands.run('show-licences')}>Licences</button>
      <button onClick={() => commands.run('show-chromium-licences')}>Chromium's Licences</button>
    </>
  );
  return (
    <Modal title="About RIC Viewer">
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
      <DialogButtons before={licences} cancelLabel="Close" focusesCancel />
    </Modal>
  );
}

export function GuidePicture({ url, caption }: DialogOf<'guide-picture'>): ReactElement {
  return (
    <Modal title={caption} size="full">
      <img className="guide-picture" src={url} alt="" />
      <DialogButtons cancelLabel="Close" focusesCancel />
    </Modal>
  );
}
