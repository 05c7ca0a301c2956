import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';

// prettier-ignore
const UNIX_FOLDERS = [
  '/bin', '/boot', '/etc', '/lib', '/nix', '/opt', '/sbin', '/snap', '/usr', '/var/lib',
  '/Applications', '/Library', '/System',
];
const OWN_FONT_FOLDERS = [
  '.fonts',
  '.local/share/fonts',
  'Library/Fonts',
  'AppData/Local/Microsoft/Windows/Fonts',
];
const WINDOWS_VARIABLES = ['SystemRoot', 'ProgramFiles', 'ProgramFiles(x86)', 'ProgramData'];

/** Whether it holds the system, its programs or installed fonts. An administrator may write there, but never means to. */
export function isSystemFolder(
  folder: string,
  { platform, env, home } = { platform: process.platform, env: process.env, home: homedir() },
): boolean {
  const path = platform === 'win32' ? win32 : posix;
  const holdsIt = (parent: string): boolean => {
    const way = path.relative(parent, folder);
    return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
  };
  if (holdsIt(home)) return OWN_FONT_FOLDERS.some((each) => holdsIt(path.join(home, each)));
  const system = platform === 'win32' ? WINDOWS_VARIABLES.flatMap((name) => env[name] ?? []) : UNIX_FOLDERS;
  return system.some(holdsIt);
}
