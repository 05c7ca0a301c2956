import './ui/theme.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { messageOf } from 'ric-core/internal';
import { offerUnsavedWork } from './shell/editor-loader';
import { endFastSteppingOnInput } from './shell/end-fast-stepping';
import { listenToClipboard, listenToKeys } from './shell/keys';
import { firstPaint, LateParts } from './shell/late-parts-loader';
import { browserHost, reportFocus } from './shell/browser-host';
import { startApp } from './shell/start';
import { MainWindow } from './shell/window';
import { AppContext } from './state/hooks';

const lateParts = new LateParts({});
const app = await startApp(browserHost(lateParts));

window.addEventListener('unhandledrejection', ({ reason }) =>
  app.notices.tell(`Something went wrong: ${messageOf(reason)}`),
);
window.addEventListener('resize', () => app.editing.state.editor?.narrowPanes());
reportFocus(app);
endFastSteppingOnInput(app);
listenToKeys(app, lateParts);
listenToClipboard(app);

// Left to itself, React would let an empty frame go first.
flushSync(() =>
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <AppContext value={app}>
        <MainWindow lateParts={lateParts} />
      </AppContext>
    </StrictMode>,
  ),
);

// Not awaited: the late parts import from this file's chunk, and so wait for it to end.
void (app.gallery.state.selected ? firstPaint() : Promise.resolve())
  .then(() => lateParts.load())
  .then(() => requestIdleCallback(() => void offerUnsavedWork(app), { timeout: 2000 }));
