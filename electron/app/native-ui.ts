import { clipboard, dialog, Menu, shell, type BrowserWindow } from 'electron';
import { EXTENSIONS } from 'ric-core';
import type { Item } from '../files/items';
import type { Command } from '../ipc/contract';

/** The paths that the user picks; none if they cancel. Only macOS can offer files and folders in one dialog. */
export async function choosePaths(window: BrowserWindow, what: 'files' | 'folder'): Promise<string[]> {
  // GTK's filters tell upper case from lower.
  const inBothCases = (extensions: readonly string[]): string[] =>
    extensions.flatMap((each) => [each, each.toUpperCase()]);
  const filters = [
    { name: 'Everything that RIC Viewer opens', extensions: inBothCases(Object.values(EXTENSIONS).flat()) },
    { name: 'RIC pictures', extensions: inBothCases(EXTENSIONS.ric) },
    { name: 'All files', extensions: ['*'] },
  ];
  const alsoFolders = process.platform === 'darwin' ? (['openDirectory'] as const) : [];
  const { filePaths } = await dialog.showOpenDialog(
    window,
    what === 'folder'
      ? { properties: ['openDirectory', 'multiSelections'] }
      : { filters, properties: ['openFile', 'multiSelections', ...alsoFolders] },
  );
  return filePaths;
}

export function showFileMenu(window: BrowserWindow, item: Item, run: (command: Command) => void): void {
  const { path = '' } = item;
  const fullPath = item.from === 'archive' ? `${path}/${item.entry.path}` : path;
  Menu.buildFromTemplate([
    {
      label: process.platform === 'darwin' ? 'Reveal in Finder' : 'Reveal in Folder',
      enabled: path !== '',
      click: () => shell.showItemInFolder(path),
    },
    { label: 'Copy Path', enabled: path !== '', click: () => void clipboard.writeText(fullPath) },
    { type: 'separator' },
    { label: 'Copy Image', click: () => run('copy-image') },
    { label: 'Export…', click: () => run('export') },
  ]).popup({ window });
}
