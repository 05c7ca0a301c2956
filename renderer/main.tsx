import './ui/theme.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { messageOf } from 'ric-core/internal';
import { followPicture } from './canvas/camera';
import { ipc } from './ipc';
import { App } from './shell/app';
import { listenToClipboard, listenToKeys } from './shell/commands';
import { handleEvent } from './shell/events';
import { followSelection } from './state/document';
import { followSortOrder } from './state/gallery';
import { notify } from './state/notices';
import { adoptPreferences } from './state/preferences';
import { useSession } from './state/session';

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
