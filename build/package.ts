import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'electron-builder';
import { bundleApp } from './bundle.js';
import { builderConfig } from './packaging/builder-config.js';
import { buildDeb } from './packaging/deb.js';
import { APP_FOLDER, RELEASE_FOLDER } from './paths.js';
import { obtainElectron } from './runtime/obtain-electron.js';
import { script } from './runtime/processes.js';
import { findTool } from './tools/find.js';

script(async () => {
  const electron = await obtainElectron();
  await bundleApp();
  rmSync(RELEASE_FOLDER, { recursive: true, force: true });
  const made = await build({ projectDir: APP_FOLDER, config: builderConfig(electron), publish: 'never' });

  if (process.platform === 'linux') {
    const unpacked = join(
      RELEASE_FOLDER,
      readdirSync(RELEASE_FOLDER).find((name) => name.endsWith('-unpacked'))!,
    );
    if (!findTool('dpkg-deb'))
      throw new Error(`A .deb needs dpkg-deb. The app itself is ready in ${unpacked}.`);
    made.push(buildDeb(unpacked, electron));
  }
  console.log(`Made ${made.join(', ')}`);
});
