import { createServer, type Plugin } from 'vite';
import { bundleApp, rendererConfig } from './bundle.js';
import { APP_FOLDER } from './paths.js';
import { exitStatusOf, requireDisplay, spawnApp } from './runtime/launch.js';
import { script } from './runtime/processes.js';

/** Hot reload needs inline scripts and a socket, which the real content policy forbids. */
const withoutContentPolicy: Plugin = {
  name: 'without-content-policy',
  transformIndexHtml: (html) => html.replace(/<meta\s+http-equiv="Content-Security-Policy"[^>]*>/, ''),
};

script(async () => {
  requireDisplay();
  const server = await createServer({
    ...rendererConfig([withoutContentPolicy]),
    server: { host: '127.0.0.1' },
  });
  try {
    await server.listen();
    await bundleApp(server.resolvedUrls!.local[0]);
    console.log('Changes to renderer/ and core/ show at once. After changing electron/, start again.');
    return await exitStatusOf(await spawnApp(APP_FOLDER, process.argv.slice(2), process.env.INIT_CWD));
  } finally {
    await server.close();
  }
});
