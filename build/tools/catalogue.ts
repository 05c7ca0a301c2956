// Every outside program that a test may use. A test names those it needs in its `tags`.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Trial {
  /** Runs the candidate in `folder`, and returns what it printed; nothing if it failed. */
  readonly run: (...args: string[]) => string;
  /** Empty, and removed afterwards. */
  readonly folder: string;
}

export interface Tool {
  /** The names that it may have on the PATH, best first. */
  readonly commands: readonly string[];
  /** The Debian packages that provide it. */
  readonly packages: readonly string[];
  /** Whether a program of that name is this tool, and can do what the tests ask of it. */
  readonly works: (trial: Trial) => boolean;
  /** Only these systems have it, so elsewhere it is not missed. */
  readonly platforms?: readonly NodeJS.Platform[];
}

export const SYSTEM_FONTS = {
  bitmaps: '/usr/share/fonts/X11/misc',
  sans: '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf',
} as const;

const answers =
  (expected: RegExp, ...args: string[]) =>
  ({ run }: Trial): boolean =>
    expected.test(run(...args));

/** A compiler without its headers or its linker still prints a version. */
const compiles =
  (source: string) =>
  ({ run, folder }: Trial): boolean => {
    writeFileSync(join(folder, source), '#include <stdio.h>\nint main(void) { return puts(""); }\n');
    run(source, '-o', 'made.exe');
    return existsSync(join(folder, 'made.exe'));
  };

const imageMagick = (formats: readonly string[]): Tool => ({
  // On Windows, `convert` converts disks.
  commands: process.platform === 'win32' ? ['magick'] : ['magick', 'convert'],
  packages: ['imagemagick'],
  works: ({ run }) =>
    run('-version').startsWith('Version: ImageMagick') &&
    formats.every((format) => {
      run('-size', '64x64', 'xc:red', `a.${format}`);
      return run(`a.${format}`, '-format', '%w %m', 'info:').startsWith(`64 ${format[0]!.toUpperCase()}`);
    }),
});

const linuxTool = (command: string, debianPackage: string, works: Tool['works']): Tool => ({
  commands: [command],
  packages: [debianPackage],
  platforms: ['linux'],
  works,
});

const CATALOGUE = {
  gcc: { commands: ['gcc'], packages: ['gcc', 'libc6-dev'], works: compiles('a.c') },
  'g++': { commands: ['g++'], packages: ['g++'], works: compiles('a.cpp') },
  nbc: {
    commands: ['nbc'],
    packages: ['nbc'],
    works({ run, folder }) {
      writeFileSync(join(folder, 'a.rs'), 'desc(0, 8, 2);');
      run('-EF', '-O=a.ric', 'a.rs');
      return readFileSync(join(folder, 'a.ric'), 'hex') === '08000000000008000200';
    },
  },
  imagemagick: imageMagick(['png', 'jpg', 'gif', 'bmp', 'tiff', 'webp']),
  // Not every build can write HEIC; newer systems keep its encoder in a package of its own.
  heic: { ...imageMagick(['heic']), packages: ['imagemagick', 'libheif-examples'] },
  '7z': { commands: ['7zz', '7z'], packages: ['7zip'], works: answers(/Deflate64/, 'i') },
  'rsvg-convert': {
    commands: ['rsvg-convert'],
    packages: ['librsvg2-bin'],
    works({ run, folder }) {
      writeFileSync(join(folder, 'a.svg'), '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>');
      return run('a.svg').includes('IHDR');
    },
  },
  pdftotext: {
    commands: ['pdftotext'],
    packages: ['poppler-utils'],
    works: answers(/^pdftotext version/, '-v'),
  },
  python: {
    commands: ['python3'],
    packages: ['python3'],
    platforms: ['linux', 'darwin'],
    works: answers(/^\/dev\//, '-c', 'import os, pty; print(os.ttyname(pty.openpty()[1]))'),
  },
  umockdev: {
    ...linuxTool(
      'python3',
      'umockdev',
      answers(/Testbed/, '-c', 'from gi.repository import UMockdev; print(UMockdev.Testbed)'),
    ),
    packages: ['umockdev', 'python3-gi', 'gir1.2-umockdev-1.0'],
  },
  mkfifo: {
    commands: ['mkfifo'],
    packages: ['coreutils'],
    platforms: ['linux', 'darwin'],
    works({ run, folder }) {
      run('pipe');
      return statSync(join(folder, 'pipe')).isFIFO();
    },
  },
  script: linuxTool('script', 'bsdutils', answers(/^\/dev\/pts/, '-qc', 'tty', '/dev/null')),
  setpriv: linuxTool('setpriv', 'util-linux', (trial) =>
    // Only root needs it to do anything, and a container may deny root that.
    process.getuid?.() === 0
      ? answers(/^bound/, '--bounding-set=-dac_override', 'echo', 'bound')(trial)
      : answers(/util-linux/, '--version')(trial),
  ),
  'xvfb-run': {
    ...linuxTool('xvfb-run', 'xvfb', answers(/^:\d+/, '--auto-servernum', 'printenv', 'DISPLAY')),
    packages: ['xvfb', 'xauth'],
  },
  pcf2bdf: {
    ...linuxTool('pcf2bdf', 'pcf2bdf', answers(/^STARTFONT/, `${SYSTEM_FONTS.bitmaps}/6x13.pcf.gz`)),
    packages: ['pcf2bdf', 'xfonts-base'],
  },
  otf2bdf: {
    ...linuxTool('otf2bdf', 'otf2bdf', ({ run, folder }) => {
      // Its exit status is not 0 even when all is well.
      run('-l', '65', '-o', 'a.bdf', SYSTEM_FONTS.sans);
      return readFileSync(join(folder, 'a.bdf'), 'latin1').includes('ENCODING 65');
    }),
    packages: ['otf2bdf', 'fonts-dejavu-core'],
  },
  Xvfb: linuxTool('Xvfb', 'xvfb', answers(/-fbdir/, '-help')),
  openbox: linuxTool('openbox', 'openbox', answers(/^Openbox \d/, '--version')),
  xdotool: linuxTool('xdotool', 'xdotool', answers(/^xdotool version/, '--version')),
  gio: linuxTool('gio', 'libglib2.0-bin', answers(/gio open/, 'help', 'open')),
  appstreamcli: linuxTool('appstreamcli', 'appstream', answers(/^AppStream version/, '--version')),
  pgrep: linuxTool('pgrep', 'procps', answers(/procps/, '--version')),
  pkill: linuxTool('pkill', 'procps', answers(/procps/, '--version')),
  'dpkg-deb': linuxTool('dpkg-deb', 'dpkg', answers(/--root-owner-group/, '--help')),
  wine: { ...linuxTool('wine', 'wine', answers(/^wine-\d/, '--version')), packages: ['wine', 'wine64'] },
  wineserver: linuxTool('wineserver', 'wine64', answers(/^Wine \d/, '--version')),
  mingw: {
    commands: ['x86_64-w64-mingw32-g++', 'g++'],
    packages: ['g++-mingw-w64-x86-64-win32'],
    works({ run, folder }) {
      writeFileSync(join(folder, 'a.cpp'), '#include <thumbcache.h>\nint main() {}\n');
      return (
        run('-dumpmachine').startsWith('x86_64-w64') &&
        (run('a.cpp', '-o', 'a.exe'), existsSync(join(folder, 'a.exe')))
      );
    },
  },
  makensis: linuxTool('makensis', 'nsis', answers(/^v3/, '-VERSION')),
  git: { commands: ['git'], packages: ['git'], works: answers(/^git version/, '--version') },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof CATALOGUE;
export const TOOLS: Readonly<Record<ToolName, Tool>> = CATALOGUE;

/** What `npm test` obtains, and its tests may name. */
export const TEST_TOOLS: readonly ToolName[] = [
  'gcc',
  'g++',
  'nbc',
  'imagemagick',
  'rsvg-convert',
  'mkfifo',
  'script',
  'setpriv',
  'Xvfb',
  'openbox',
  'xdotool',
  'python',
  'umockdev',
  'pcf2bdf',
  'otf2bdf',
  'heic',
  '7z',
  'gio',
  'pdftotext',
];

/** What `npm run test:install` needs besides. */
export const INSTALL_TOOLS: readonly ToolName[] = [
  'Xvfb',
  'xdotool',
  'gio',
  'appstreamcli',
  'pgrep',
  'pkill',
  'git',
  'python',
  'umockdev',
  'gcc',
];

/** What `npm run test:windows` needs. */
export const WINDOWS_TOOLS: readonly ToolName[] = ['wine', 'wineserver', 'mingw', 'makensis'];
