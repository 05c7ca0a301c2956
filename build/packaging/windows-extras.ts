// What the Windows packages hold beside the app: the `ric` command with its console relay, and Explorer's thumbnail handler.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths.js';
import { runOrFail } from '../runtime/processes.js';
import { findTool } from '../tools/find.js';

const SOURCES = join(ROOT, 'build', 'packaging', 'windows');
const FLAGS = ['-std=c++17', '-Wall', '-Wextra', '-Os', '-s', '-static'];
const LIBRARIES = ['ole32', 'shlwapi', 'gdi32', 'uuid'];

export const INSTALLER_LINES: string = join(SOURCES, 'installer.nsh');

/** installer.nsh registers it by this name. */
export const HANDLER_FILE = 'explorer-thumbnails.dll';

export function addWindowsExtras(appFolder: string, searchPath?: string): void {
  mkdirSync(join(appFolder, 'bin'), { recursive: true });
  copyFileSync(join(SOURCES, 'ric.cmd'), join(appFolder, 'bin', 'ric.cmd'));

  const compiler = process.arch === 'x64' && findTool('mingw', searchPath);
  if (!compiler)
    return console.warn(
      "Explorer's thumbnails are left out of this package, and so is the console relay of ric: they need MinGW-w64's g++ for x64.",
    );
  runOrFail(compiler, [
    ...FLAGS,
    '-municode',
    '-o',
    join(appFolder, 'console-relay.exe'),
    join(SOURCES, 'console-relay.cpp'),
    '-lshlwapi',
  ]);
  runOrFail(compiler, [
    ...FLAGS,
    '-shared',
    '-o',
    join(appFolder, HANDLER_FILE),
    ...['cpp', 'def'].map((extension) => join(SOURCES, `thumbnail-handler.${extension}`)),
    ...LIBRARIES.map((name) => `-l${name}`),
  ]);
}
