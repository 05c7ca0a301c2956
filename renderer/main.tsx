import './ui/theme.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { messageOf } from 'ric-core/internal';
import { followCanvas } from './brick/show-on-brick';
import { ipc } from './ipc';
import { ACTIONS } from './shell/actions';
import { App } from './shell/window';
import { offerUnsavedWork } from './shell/editor-loader';
import { handleEvent } from './shell/events';
import { listenToClipboard, listenToKeys } from './shell/keys';
import { firstPaint, loadSurroundings } from './shell/late-parts-loader';
import { listenForRest } from './shell/end-fast-stepping';
import { followPicture } from './state/camera';
import { provideCommands } from './state/commands';
import { followSelection } from './state/display';
import { followFocus } from './state/focus';
import { followEditedFile, followSortOrder } from './state/gallery';
import { followNeighbours } from './state/neighbours';
import { notify } from './state/notices';
import { followPace } from './state/fast-stepping';
import { adoptPreferences } from './state/preferences';
import { reportSelection } from './state/selection';
import { useSession } from './state/dialogs';

window.addEventListener('unhandledrejection', ({ reason }) =>
  notify(`Something went wrong: ${messageOf(reason)}`),
);

const { preferences, events, ...session } = await ipc.start();
adoptPreferences(preferences);
useSession.setState(session);
followSortOrder();
followEditedFile();
followPace();
followSelection();
followNeighbours();
followPicture();
followFocus();
followCanvas();
reportSelection();
provideCommands(ACTIONS);
events.forEach(handleEvent);
ipc.onEvent(handleEvent);
listenForRest();
listenToKeys();
listenToClipboard();

// Left to itself, React would let an empty frame go first.
flushSync(() =>
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);

const opensPicture = events.some((event) => event.type === 'opened' && event.lone);
// Not awaited: the surroundings import from this file's chunk, and so wait for it to end.
void (opensPicture ? firstPaint() : Promise.resolve())
  .then(loadSurroundings)
  .then(() => requestIdleCallback(() => void offerUnsavedWork(), { timeout: 2000 }));
