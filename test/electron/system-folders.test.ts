import { expect, it } from 'vitest';
import { isSystemFolder } from '../../electron/files/system-folders';

const linux = { platform: 'linux', env: {}, home: '/root' } as const;
const mac = { platform: 'darwin', env: {}, home: '/Users/me' } as const;
const windows = {
  platform: 'win32',
  env: { SystemRoot: 'C:\\Windows', ProgramFiles: 'C:\\Program Files' },
  home: 'C:\\Users\\me',
} as const;

it.each([
  ['/usr/share/fonts/truetype', linux, true],
  ['/root/.local/share/fonts', linux, true],
  ['/root/pictures', linux, false],
  ['/usrs', linux, false],
  ['/usr/home/me/pictures', { ...linux, home: '/usr/home/me' }, false],
  ['/Library/Fonts', mac, true],
  ['/Users/me/Library/Fonts', mac, true],
  ['/Volumes/Stick', mac, false],
  ['c:\\WINDOWS\\Fonts', windows, true],
  ['C:\\Users\\me\\AppData\\Local\\Microsoft\\Windows\\Fonts', windows, true],
  ['C:\\Users\\me\\Documents', windows, false],
  ['E:\\Windows', windows, false],
])('knows whether %s is the system’s', (folder, system, expected) => {
  expect(isSystemFolder(folder, system)).toBe(expected);
});
