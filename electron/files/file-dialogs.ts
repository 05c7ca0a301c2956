import { access, constants, lstat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  app,
  dialog,
  type BrowserWindow,
  type Event,
  type FileFilter,
  type Input,
  type OpenDialogOptions,
} from 'electron';
import { EXTENSIONS } from 'ric-core';
import { PROJECT_EXTENSIONS } from 'ric-core/internal';
import { isFolder } from 'ric-core/node/internal';
import { mayReplace } from '../safekeeping/save-over';
import type { SettingsStore } from '../settings/store';
import { pathOf } from './ids';
import { isSystemFolder } from './system-folders';
import { FONT_EXTENSIONS } from './imports';

/** A key that is still held repeats within this time, in the window that has got the focus back. */
const KEY_REPEAT_MS = 300;
const ALL_FILES = { name: 'All files', extensions: ['*'] };

/** Every native file dialog. Each is given a folder to start in, or Electron would choose Downloads. */
export class FileDialogs {
  constructor(
    private readonly settings: SettingsStore,
    private readonly window: () => BrowserWindow,
    private readonly onPanel: (isOpen: boolean) => void,
  ) {}

  /** The paths that the user picks; none if they cancel. Only macOS can offer files and folders in one dialog. */
  toOpen(what: 'files' | 'folder'): Promise<string[]> {
    if (what === 'folder') return this.#open({ properties: ['openDirectory', 'multiSelections'] });
    const filters = [
      filterFor('Everything that RIC Viewer opens', [
        ...Object.values(EXTENSIONS).flat(),
        ...PROJECT_EXTENSIONS,
        ...FONT_EXTENSIONS,
      ]),
      filterFor('RIC pictures', EXTENSIONS.ric),
      ALL_FILES,
    ];
    const alsoFolders = process.platform === 'darwin' ? (['openDirectory'] as const) : [];
    return this.#open({ filters, properties: ['openFile', 'multiSelections', ...alsoFolders] });
  }

  toImport(): Promise<string[]> {
    return this.#open({
      title: 'Import',
      filters: [
        filterFor('Images, zips, Scratch files and EV3 projects', [
          ...EXTENSIONS.image,
          'zip',
          ...PROJECT_EXTENSIONS,
        ]),
        filterFor('Fonts', FONT_EXTENSIONS),
        ALL_FILES,
      ],
      properties: ['openFile', 'multiSelections'],
    });
  }

  toMakeFont(): Promise<string[]> {
    const filters = [
      filterFor('Fonts, and sheets of glyphs', [...FONT_EXTENSIONS, ...EXTENSIONS.image]),
      ALL_FILES,
    ];
    return this.#open({ title: 'New Font From', filters, properties: ['openFile'] });
  }

  toChooseRicFont(source?: number): Promise<string[]> {
    const filters = [filterFor('RIC fonts', EXTENSIONS.ric), ALL_FILES];
    return this.#open({ title: 'Choose a Font', filters, properties: ['openFile'] }, source);
  }

  /** `source` is the id of the file from which the new ones are made. */
  async toExportInto(source?: number): Promise<string | undefined> {
    const properties = ['openDirectory', 'createDirectory'] as const;
    return (
      await this.#open({ title: 'Save In', buttonLabel: 'Save Here', properties: [...properties] }, source)
    )[0];
  }

  /**
   * The user has agreed to replace whatever is at the returned path. A name that says no format that we write gets
   * the first filter's extension, so that no file's name contradicts its contents.
   */
  async toSave(
    stem: string,
    filters: FileFilter[],
    source: number | undefined,
    saysFormat: (name: string) => boolean,
  ): Promise<string | undefined> {
    const extension = `.${filters[0]!.extensions[0]}`;
    const { canceled, filePath } = await this.#whileOpen(
      dialog.showSaveDialog(this.window(), {
        defaultPath: join(await this.#startFolder(source, true), stem + extension),
        filters,
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      }),
    );
    if (canceled) return undefined;
    const path = saysFormat(filePath) ? filePath : filePath.replace(/\.$/, '') + extension;
    const isTaken = (await lstat(path).catch(() => undefined)) !== undefined;
    const mustAsk = isTaken && (path !== filePath || (await isEnterHeld(this.window())));
    await this.noteUsed(filePath);
    const detail = 'A file with this name is already there. Replacing it loses what it holds.';
    const isAgreed = !mustAsk || (await mayReplace(`Replace “${basename(path)}”?`, detail, this.window()));
    return isAgreed ? path : undefined;
  }

  async noteUsed(path: string): Promise<void> {
    this.settings.update({ lastFolder: (await isFolder(path)) ? path : dirname(path) });
  }

  async #open(options: OpenDialogOptions, source?: number): Promise<string[]> {
    const defaultPath = await this.#startFolder(source, options.properties?.includes('createDirectory'));
    const { filePaths } = await this.#whileOpen(
      dialog.showOpenDialog(this.window(), { ...options, defaultPath }),
    );
    if (filePaths[0]) await this.noteUsed(filePaths[0]);
    return filePaths;
  }

  #whileOpen<Answer>(panel: Promise<Answer>): Promise<Answer> {
    this.onPanel(true);
    return panel.finally(() => this.onPanel(false));
  }

  /** Either folder may have been on a stick that is no longer there, or be no place to save, like the system's fonts. */
  async #startFolder(source: number | undefined, isForSaving = false): Promise<string> {
    const path = pathOf(source);
    for (const folder of [path && dirname(path), this.settings.current.lastFolder])
      if (folder && (await isFolder(folder)) && (!isForSaving || (await isPlaceToSave(folder))))
        return folder;
    return app.getPath('documents');
  }
}

/** GTK's own question has Replace as its default, so the Enter that chose the name answers it too, if held. */
async function isEnterHeld({ webContents }: BrowserWindow): Promise<boolean> {
  if (process.platform !== 'linux') return false;
  let isHeld = false;
  const listen = (event: Event, { type, key }: Input): void => {
    if (type !== 'keyDown' || key !== 'Enter') return;
    isHeld = true;
    event.preventDefault();
  };
  webContents.on('before-input-event', listen);
  await setTimeout(KEY_REPEAT_MS);
  webContents.off('before-input-event', listen);
  return isHeld;
}

/** GTK's filters tell upper case from lower. */
function filterFor(name: string, extensions: readonly string[]): FileFilter {
  return { name, extensions: extensions.flatMap((each) => [each, each.toUpperCase()]) };
}

async function isPlaceToSave(folder: string): Promise<boolean> {
  if (isSystemFolder(folder)) return false;
  return access(folder, constants.W_OK).then(
    () => true,
    () => false,
  );
}
