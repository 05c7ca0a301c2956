import { clipboard, dialog, shell, type BrowserWindow } from 'electron';
import { EXTENSIONS } from 'ric-core';
import type { Item } from '../files/items';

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

export function reveal(item: Item | undefined): void {
  if (item?.path) shell.showItemInFolder(item.path);
}

export function copyPath(item: Item | undefined): void {
  if (item?.path)
    void clipboard.writeText(item.from === 'archive' ? `${item.path}/${item.entry.path}` : item.path);
}
