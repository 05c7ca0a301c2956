import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol } from 'electron';

const SCHEME = 'ric-viewer';

export const PAGE_URL: string = DEV_SERVER || `${SCHEME}://app/index.html`;

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Must run before the app is ready. Unlike `file:`, our own scheme gives the page no way to other files. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url);
    const type = CONTENT_TYPES[extname(pathname)];
    const isOurs = /^(\/assets)?\/[\w-][\w.-]*$/.test(pathname);
    if (!type || !isOurs) return new Response(null, { status: 404 });
    const body = await readFile(join(app.getAppPath(), 'renderer', pathname));
    return new Response(body, { headers: { 'content-type': type } });
  });
}
