import {
  chmodSync,
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { RELEASE_FOLDER, ROOT } from '../paths.js';
import type { ElectronRuntime } from '../runtime/obtain-electron.js';
import { outputOf, runOrFail } from '../runtime/processes.js';

/** Under /usr, because GNOME runs thumbnailers in a sandbox that cannot see /opt. */
const APP_HOME = 'usr/lib/ric-viewer';

/** Where each file goes, and where it comes from in the repository. */
const FILES = {
  'usr/bin/ric': 'build/packaging/linux/ric.sh',
  'usr/bin/ric-viewer': 'build/packaging/linux/ric-viewer.sh',
  'usr/share/applications/ric-viewer.desktop': 'build/packaging/linux/ric-viewer.desktop',
  'usr/share/metainfo/app.ric_viewer.RicViewer.metainfo.xml': 'build/packaging/linux/metainfo.xml',
  'usr/share/mime/packages/ric-viewer.xml': 'build/packaging/linux/mime.xml',
  'usr/share/thumbnailers/ric-viewer.thumbnailer': 'build/packaging/linux/ric-viewer.thumbnailer',
  'usr/share/icons/hicolor/512x512/apps/ric-viewer.png': 'build/icons/app.png',
  'usr/share/icons/hicolor/scalable/apps/ric-viewer.svg': 'build/icons/app.svg',
  'usr/share/icons/hicolor/scalable/mimetypes/image-x-nxt-ric.svg': 'build/icons/file.svg',
  // The rule that grants the access has the number 73, and must come after ours.
  'usr/lib/udev/rules.d/70-ric-viewer.rules': 'build/packaging/linux/ric-viewer.rules',
  'usr/share/doc/ric-viewer/copyright': 'LICENSE',
  'usr/share/doc/ric-viewer/licences.txt': 'dist/app/licences.txt',
};

// libglib2.0-bin moves files to the trash. The last three refresh their caches by dpkg triggers, so the package needs no scripts of its own.
const DEPENDS = [
  'libc6',
  'libgtk-3-0 | libgtk-3-0t64',
  'libnss3',
  'libudev1',
  'libgbm1',
  'libdrm2',
  'libasound2t64 | libasound2',
  'xdg-utils',
  'libglib2.0-bin',
  'shared-mime-info',
  'desktop-file-utils',
  'hicolor-icon-theme',
];

/** Makes a Debian package of electron-builder's folder, and returns its path. */
export function buildDeb(unpacked: string, electron: ElectronRuntime): string {
  const stage = mkdtempSync(join(RELEASE_FOLDER, 'deb-'));
  try {
    cpSync(unpacked, join(stage, APP_HOME), { recursive: true });
    for (const [target, source] of Object.entries(FILES)) {
      mkdirSync(dirname(join(stage, target)), { recursive: true });
      copyFileSync(join(ROOT, source), join(stage, target));
    }

    const architecture = outputOf('dpkg', ['--print-architecture'])!.trim();
    // A tilde sorts before the real release, so that one replaces a test build.
    const version = electron.isFallback
      ? `${manifest.version}~test.electron${parseInt(electron.version)}`
      : manifest.version;
    const kibibytes = parseInt(outputOf('du', ['-sk', stage])!);
    mkdirSync(join(stage, 'DEBIAN'));
    writeFileSync(join(stage, 'DEBIAN', 'control'), control(version, architecture, kibibytes, electron));
    setModes(stage);

    const deb = join(RELEASE_FOLDER, `ric-viewer_${version}_${architecture}.deb`);
    const compression = electron.isFallback ? ['-Zgzip', '-z1'] : ['-Zxz'];
    runOrFail('dpkg-deb', ['--root-owner-group', ...compression, '--build', stage, deb], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    return deb;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

function control(
  version: string,
  architecture: string,
  kibibytes: number,
  electron: ElectronRuntime,
): string {
  const warning = electron.isFallback
    ? ` .\n This is a test build on Electron ${electron.version}, which is out of support.\n`
    : '';
  return `Package: ric-viewer
Version: ${version}
Architecture: ${architecture}
Maintainer: The RIC Viewer contributors
Installed-Size: ${kibibytes}
Depends: ${DEPENDS.join(', ')}
Section: graphics
Priority: optional
Description: viewer for the .ric pictures of the LEGO MINDSTORMS NXT
 Shows RIC pictures exactly as the brick draws them, explains their parameters
 and fonts, and converts them. Includes the ric command and a thumbnailer.
${warning}`;
}

/** Whatever the builder's umask was. */
function setModes(stage: string): void {
  for (const name of ['.', ...readdirSync(stage, { recursive: true, encoding: 'utf8' })]) {
    const stats = statSync(join(stage, name));
    const runs =
      stats.isDirectory() ||
      name.startsWith('usr/bin/') ||
      (name.startsWith(APP_HOME) && (stats.mode & 0o100) !== 0);
    chmodSync(join(stage, name), runs ? 0o755 : 0o644);
  }
  // Where user namespaces are restricted, as on Ubuntu 24.04, Chromium's sandbox needs its set-uid helper.
  chmodSync(join(stage, APP_HOME, 'chrome-sandbox'), 0o4755);
}
