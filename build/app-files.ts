import { normalizePath, type Plugin } from 'vite';

/** The page's copy of the image engine, which the command reads too. */
export const ENGINE_ASSET = 'assets/magick.wasm';

/** Modules that look for a file in node_modules, which the app has not, and what the app uses in their place. */
const REPLACEMENTS: Record<string, string> = {
  'core/src/node/engine-file.ts': `export const engineFile = () => __dirname + '/renderer/${ENGINE_ASSET}';`,
};

export const appFiles: Plugin = {
  name: 'app-files',
  enforce: 'pre',
  load: (id) => Object.entries(REPLACEMENTS).find(([path]) => normalizePath(id).endsWith(`/${path}`))?.[1],
};
