import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Configuration } from 'electron-builder';
import { APP_ID } from '../../electron/app-id.js';
import { LICENCES_FILE } from '../../electron/licences-file.js';
import { RELEASE_FOLDER, ROOT } from '../paths.js';
import type { ElectronRuntime } from '../runtime/obtain-electron.js';
import { addWindowsExtras, INSTALLER_LINES } from './windows-extras.js';

const ICON = join(ROOT, 'build', 'icons', 'app.png');

export function builderConfig({ executable, version, isFallback }: ElectronRuntime): Configuration {
  return {
    appId: APP_ID,
    productName: 'RIC Viewer',
    directories: { output: RELEASE_FOLDER },
    // Everything is bundled, and the two Node commands are for npm installs only.
    files: [
      '**/*',
      '!node_modules/**',
      '!ric.cjs',
      '!ric-viewer.cjs',
      `!native/*/prebuilds/!(${process.platform}-*)/**`,
    ],
    asar: true,
    asarUnpack: ['native/**', LICENCES_FILE],
    npmRebuild: false,
    publish: null,
    icon: ICON,
    electronVersion: version,
    ...(isFallback && { electronDist: dirname(executable) }),
    afterPack: ({ appOutDir, electronPlatformName }) => {
      if (isFallback) rmSync(join(appOutDir, 'resources', 'app'), { recursive: true, force: true });
      if (electronPlatformName === 'win32') addWindowsExtras(appOutDir);
    },
    electronLanguages: ['en-US', 'en'],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      grantFileProtocolExtraPrivileges: false,
      resetAdHocDarwinSignature: true,
    },
    // `.rs` belongs to Rust, and archives to the system, so only `.ric` is claimed.
    fileAssociations: [
      {
        ext: 'ric',
        name: 'NXT picture',
        description: 'NXT picture',
        mimeType: 'image/x-nxt-ric',
        role: 'Viewer',
      },
    ],
    // Its own deb target downloads a helper, so deb.ts builds the package from the folder instead.
    linux: { target: 'dir', executableName: 'ric-viewer', category: 'Graphics' },
    win: { target: ['nsis', 'zip'], artifactName: '${name}-${version}-windows.${ext}' },
    // The installer asks whom it is for, and offers the one user first. Despite electron-builder's manual, its templates
    // register the file type in either case.
    nsis: {
      oneClick: false,
      perMachine: false,
      include: INSTALLER_LINES,
      artifactName: '${name}-${version}-windows-setup.${ext}',
    },
    mac: {
      target: { target: 'dmg', arch: ['arm64', 'x64'] },
      artifactName: '${name}-${version}-macos-${arch}.${ext}',
      category: 'public.app-category.graphics-design',
    },
  };
}
