import './ui/theme.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { messageOf } from 'ric-core/internal';
import { App } from './app/app';
import { listenToClipboard, listenToKeys } from './app/commands';
import { handleEvent } from './app/events';
import { notify } from './app/notices';
import { adoptPreferences } from './app/preferences';
import { useSession } from './app/session';
import { followPicture } from './canvas/camera';
import { followSelection } from './document/store';
import { followSortOrder } from './gallery/store';
import { ipc } from './ipc';

window.addEventListener('unhandledrejection', ({ reason }) =>
  notify(`Something went wrong: ${messageOf(reason)}`),
);

const { preferences, events, ...session } = await ipc.start();
adoptPreferences(preferences);
useSession.setState(session);
followSortOrder();
followSelection();
followPicture();
events.forEach(handleEvent);
ipc.onEvent(handleEvent);
listenToKeys();
listenToClipboard();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
