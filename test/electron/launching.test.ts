import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { packPaths, pathsIn, unpackPaths } from '../../electron/app/arguments';
import { menuTemplate, shortcutsOn } from '../../electron/app/menu-templates';
import { ROOT } from '../support/fixtures';

describe('the command line', () => {
  const at = (...names: string[]) => names.map((name) => resolve('/home', name));

  it('names files wherever switches and the app folder stand', () => {
    expect(pathsIn(['--no-sandbox', 'app', 'a.ric', '--x=1', 'app'], '/home', at('app')[0])).toEqual(
      at('a.ric', 'app'),
    );
  });

  it('takes URLs, and anything after --', () => {
    expect(pathsIn([pathToFileURL(at('a b#ü.ric')[0]).href, '', '--', '--help'], '/home')).toEqual(
      at('a b#ü.ric', '--help'),
    );
  });

  it('reaches the first instance intact', () => {
    expect(unpackPaths(packPaths(at('я и.ric', 'a\nb')))).toEqual(at('я и.ric', 'a\nb'));
    expect([unpackPaths(packPaths([])), unpackPaths(null)]).toEqual([[], []]);
  });

  it.skipIf(process.platform !== 'linux')(
    'says in a sentence that there is no display, but still gives help',
    () => {
      const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
      const start = (...args: string[]) =>
        spawnSync('npm', ['start', '--silent', '--', ...args], { cwd: ROOT, env, encoding: 'utf8' });
      expect(start()).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^RIC Viewer needs a display[^\n]*\n$/),
      });
      expect(start('--help')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('Usage: ric-viewer'),
      });
    },
  );
});

describe.each(['darwin', 'win32', 'linux'] as const)('the menu on %s', (platform) => {
  const template = menuTemplate({ platform, recent: ['/R&D.ric'], preferences: {} } as any);

  it("follows the platform's habits", () => {
    expect(template[0].label).toBe(platform === 'darwin' ? 'RIC Viewer' : '&File');
    expect(shortcutsOn(platform)).toContainEqual({
      menu: 'file',
      label: 'Open',
      keys: platform === 'darwin' ? 'Cmd O' : 'Ctrl O',
    });
    expect(JSON.stringify(template)).toContain('/R&&D.ric');
  });

  it('gives no shortcut two meanings', () => {
    const keys = shortcutsOn(platform).map((shortcut) => shortcut.keys);
    // These two depend on what is shown: a file, one on a brick, or the editor.
    expect(keys.filter((key, at) => keys.indexOf(key) < at && !['Delete', 'E'].includes(key))).toEqual([]);
  });
});

it('lends Undo, Redo and Select All to a panel of macOS, even when the page has no use for them', () => {
  const items = (isPanelOpen: boolean) =>
    menuTemplate({ platform: 'darwin', recent: [], preferences: {}, applicable: [], isPanelOpen } as any)
      .flatMap(({ submenu }) => (submenu as any[]) ?? [])
      .filter(({ id }) => ['undo', 'redo', 'select-all'].includes(id))
      .map(({ role, enabled = true }) => enabled && role);
  expect(items(true)).toEqual(['undo', 'redo', 'selectAll']);
  expect(items(false)).toEqual([false, false, false]);
});
