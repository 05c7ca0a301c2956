import { app, Menu, type BrowserWindow } from 'electron';
import type { ContextMenuName } from '../ipc/commands';
import type { CommandOffer } from '../ipc/contract';
import type { SettingsStore } from '../settings/store';
import { contextMenuTemplate, menuTemplate, refreshMenu, type MenuContext } from './menu-templates';

type Actions = Pick<MenuContext, 'openRecent' | 'run'>;

/** The native menus, kept up with the settings and with what the page can do. */
export class Menus {
  #offer: CommandOffer | undefined;
  #openPanels = 0;

  constructor(
    private readonly settings: SettingsStore,
    private readonly actions: Actions,
  ) {}

  build(): void {
    if (app.isReady()) Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(this.#context)));
  }

  refresh(): void {
    const menu = Menu.getApplicationMenu();
    if (menu) refreshMenu(menu, this.#context);
  }

  /** Undefined when there is no page. */
  offer(offer: CommandOffer | undefined): void {
    this.#offer = offer;
    this.refresh();
  }

  /** On macOS, the keys of an Open or Save panel go through the app's menu. */
  notePanel(isOpen: boolean): void {
    if (process.platform !== 'darwin') return;
    this.#openPanels += isOpen ? 1 : -1;
    this.build();
  }

  popUp(name: ContextMenuName, window: BrowserWindow): void {
    Menu.buildFromTemplate(contextMenuTemplate(name, this.#context)).popup({ window });
  }

  get #context(): MenuContext {
    const { preferences, recent } = this.settings.current;
    return {
      platform: process.platform,
      preferences,
      recent,
      isPanelOpen: this.#openPanels > 0,
      ...this.#offer,
      ...this.actions,
    };
  }
}
