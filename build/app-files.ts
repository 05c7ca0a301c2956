// The app ships no node_modules, so what a dependency would load from there is copied beside the bundle.
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { APP_FOLDER } from './paths.js';
import { packageFile } from './runtime/processes.js';

/** The page's copies of the image engine's parts, by their names in their packages. The command reads them too. */
export const ENGINE_ASSETS: Record<string, string> = {
  'magick.wasm': 'assets/magick.wasm',
  'index_bg.wasm': 'assets/resvg.wasm',
  'Arimo-Regular.ttf': 'assets/svg-font.ttf',
};

const NATIVE_PACKAGES = { usb: 'usb', serialport: '@serialport/bindings-cpp' };

const native = (name: keyof typeof NATIVE_PACKAGES): string =>
  `require('node-gyp-build')(__dirname + '/native/${name}')`;

/** Modules that look for such a file, and what the app uses in their place. */
const REPLACEMENTS: Record<string, string> = {
  'core/src/node/engine-file.ts': `export const engineFile = () => __dirname + '/renderer/${ENGINE_ASSETS['magick.wasm']}';
    export const svgEngineFile = () => __dirname + '/renderer/${ENGINE_ASSETS['index_bg.wasm']}';
    export const svgFontFile = () => __dirname + '/renderer/${ENGINE_ASSETS['Arimo-Regular.ttf']}';`,
  'usb/dist/usb/bindings.js': `module.exports = ${native('usb')};`,
  'bindings-cpp/dist/serialport-bindings.js': `exports.binding = ${native('serialport')};`,
};

export const appFiles: Plugin = {
  name: 'app-files',
  enforce: 'pre',
  load: (id) => Object.entries(REPLACEMENTS).find(([path]) => normalizePath(id).endsWith(`/${path}`))?.[1],
};

export function copyAppFiles(): void {
  // For every system, since npm's tarball is installed on any.
  for (const [name, source] of Object.entries(NATIVE_PACKAGES)) {
    const filter = (path: string): boolean => !basename(path).startsWith('android');
    cpSync(packageFile(source, 'prebuilds'), join(APP_FOLDER, 'native', name, 'prebuilds'), {
      recursive: true,
      filter,
    });
  }
}
