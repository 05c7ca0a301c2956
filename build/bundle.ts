import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, type InlineConfig, type Plugin } from 'vite';
import { appFiles, copyAppFiles, ENGINE_ASSETS } from './app-files.js';
import { licencesOf, notePackages } from './licences.js';
import { PAYLOADS } from '../electron/ipc/payloads.js';
import { LICENCES_FILE } from '../electron/licences-file.js';
import manifest from '../package.json' with { type: 'json' };
import { APP_FOLDER, ROOT } from './paths.js';
import { coreAliases } from './core-aliases.js';
import { guideHtml } from './guide-html.js';

const COMMANDS = { ric: 'core/src/cli/main.ts', 'ric-viewer': 'build/runtime/ric-viewer.ts' };

const assetFileNames = ({ names }: { names: string[] }): string =>
  names.map((name) => ENGINE_ASSETS[name]).find(Boolean) ?? 'assets/[name]-[hash][extname]';

/** For Node, a dependency of fontkit reads a table from a file beside it. Its build for browsers holds it inline. */
const inlineUnicodeTable = {
  find: '#binary-trie',
  replacement: join(ROOT, 'node_modules/unicode-properties/binaryTrie.browser.js'),
};

const shared = {
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: [...coreAliases, inlineUnicodeTable] },
} satisfies InlineConfig;

/** The folders of the packages that the bundles hold, whose licences go with the app. */
const bundled = new Set<string>();

export function rendererConfig(plugins: Plugin[] = []): InlineConfig {
  return {
    ...shared,
    root: join(ROOT, 'renderer'),
    base: './',
    plugins: [react(), guideHtml, notePackages(bundled), ...plugins],
    worker: {
      format: 'es',
      plugins: () => [notePackages(bundled)],
      rolldownOptions: { output: { assetFileNames } },
    },
    build: {
      outDir: join(APP_FOLDER, 'renderer'),
      emptyOutDir: true,
      target: 'chrome130',
      modulePreload: { polyfill: false },
      // What the window starts with is one file, however the parts that load later share it.
      rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'viewer', tags: ['$initial'] }] } } },
      assetsInlineLimit: 0,
      reportCompressedSize: false,
    },
  };
}

/** Bundles for Node, with every dependency inside, so that packages ship no node_modules. */
function nodeConfig(entries: Record<string, string>, devServer: string | undefined): InlineConfig {
  return {
    ...shared,
    root: ROOT,
    plugins: [appFiles, notePackages(bundled)],
    define: {
      DEV_SERVER: JSON.stringify(devServer ?? ''),
      REQUEST_NAMES: JSON.stringify(Object.keys(PAYLOADS)),
    },
    // Only the command of an npm install uses the dependencies, to obtain Electron.
    ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
    build: {
      ssr: true,
      outDir: APP_FOLDER,
      emptyOutDir: false,
      target: 'node20',
      minify: !devServer,
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, join(ROOT, path)])),
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: 'chunk-[name]-[hash].cjs',
          postBanner: ({ name, isEntry }) => (isEntry && name in COMMANDS ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  };
}

/** Fills the app's folder. Given a development server, the window loads its page from there instead. */
export async function bundleApp(devServer?: string): Promise<void> {
  rmSync(APP_FOLDER, { recursive: true, force: true });
  await Promise.all([
    build(nodeConfig({ main: 'build/runtime/app-entry.ts', ...COMMANDS }, devServer)),
    // A sandboxed preload cannot load chunks, so it is built alone.
    build(nodeConfig({ preload: 'electron/preload.ts' }, devServer)),
    devServer ? undefined : build(rendererConfig()),
  ]);
  for (const name of Object.keys(COMMANDS)) chmodSync(join(APP_FOLDER, `${name}.cjs`), 0o755);
  copyFileSync(join(ROOT, 'build', 'icons', 'app.png'), join(APP_FOLDER, 'icon.png'));
  copyAppFiles();
  writeFileSync(join(APP_FOLDER, LICENCES_FILE), licencesOf(bundled));

  const { name, productName, version, description, license } = manifest;
  const appManifest = {
    name,
    productName,
    version,
    description,
    license,
    author: 'The RIC Viewer contributors',
    main: 'main.cjs',
    desktopName: `${name}.desktop`,
  };
  writeFileSync(join(APP_FOLDER, 'package.json'), JSON.stringify(appManifest, undefined, 2));
}
