import { join } from 'node:path';
import { app, protocol } from 'electron';

const SCHEME = 'ric-viewer';

export const PAGE_URL: string = DEV_SERVER || `${SCHEME}://app/index.html`;

const PAGE_FILE = /^(\/assets)?\/\w[\w.-]*\.(html|js|css|wasm|png|ttf)$/;
/** Chromium's net::ERR_FILE_NOT_FOUND. */
const NOT_FOUND = -6;

/** Must run before the app is ready. Unlike `file:`, our own scheme gives the page no way to other files. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true, supportFetchAPI: true } },
  ]);
}

export function servePage(): void {
  // Its successor, `protocol.handle`, loads all of `fetch` first, which delays the picture by about 80 ms.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  protocol.registerFileProtocol(SCHEME, ({ url }, respond) => {
    const { pathname } = new URL(url);
    respond(
      PAGE_FILE.test(pathname)
        ? { path: join(app.getAppPath(), 'renderer', pathname) }
        : { error: NOT_FOUND },
    );
  });
}
