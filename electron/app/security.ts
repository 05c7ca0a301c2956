import { app, type Session } from 'electron';
import { PAGE_URL } from './page';

/** All that the page needs: to copy images and text, and to list and read the installed fonts. */
const PERMISSIONS: readonly string[] = ['clipboard-sanitized-write', 'local-fonts'];

/** Must run before the app is ready. */
export function lockDown(): void {
  // With no name resolving, nothing inside Chromium can call home either.
  if (!DEV_SERVER) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('session-created', lockSession);
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      const isHotReload = DEV_SERVER !== '' && event.url === PAGE_URL;
      if (!isHotReload) event.preventDefault();
    });
  });
}

function lockSession(session: Session): void {
  session.setPermissionRequestHandler((_, permission, grant) => grant(PERMISSIONS.includes(permission)));
  session.setPermissionCheckHandler((_, permission) => PERMISSIONS.includes(permission));
  session.on('will-download', (event) => event.preventDefault());
  // With any language listed, Chromium downloads its dictionary.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  if (!DEV_SERVER) {
    const network = { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] };
    session.webRequest.onBeforeRequest(network, (_, respond) => respond({ cancel: true }));
  }
}
