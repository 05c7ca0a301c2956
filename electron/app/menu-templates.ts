import type { Menu, MenuItemConstructorOptions as Item } from 'electron';
import {
  COMMAND_NAMES,
  commandOn,
  CONTEXT_MENUS,
  isChecked,
  MENU_TITLES,
  spellKeys,
  type CommandName,
  type ContextMenuName,
  type MenuId,
} from '../ipc/commands';
import type { Preferences, Shortcut } from '../ipc/contract';

export interface MenuContext {
  readonly platform: NodeJS.Platform;
  readonly preferences: Preferences;
  readonly recent: readonly string[];
  /** What the page says can be done now. Without a page, only what needs nothing can. */
  readonly applicable?: readonly CommandName[];
  readonly ticked?: readonly CommandName[];
  /** Whether macOS shows an Open or Save panel. */
  readonly isPanelOpen?: boolean;
  readonly openRecent: (index: number) => void;
  readonly run: (name: CommandName) => void;
}

const SEPARATOR: Item = { type: 'separator' };

/** Only a role reaches the fields of a panel. The page cannot use these, since it has its own history and selection. */
const PANEL_ROLES: Partial<Record<CommandName, Item['role']>> = {
  undo: 'undo',
  redo: 'redo',
  'select-all': 'selectAll',
  cut: 'cut',
};

export function menuTemplate(context: MenuContext): Item[] {
  const isMac = context.platform === 'darwin';
  const menus = menusOfCommands(context);
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

  // Only what is the system's own, or not known beforehand, is added by hand.
  menus.get('file')!.push(...(isMac ? roles('close') : roles('close', 'quit')));
  menus.get('app')?.push(SEPARATOR, ...roles('services', 'hide', 'hideOthers', 'unhide', 'quit'));
  if (DEV_SERVER) menus.get('view')!.push({ role: 'toggleDevTools' });
  menus.get('file')!.find(({ id }) => id === 'recent')!.enabled = context.recent.length > 0;
  menus.get('recent')!.unshift(
    // A lone ampersand in a label would mark a mnemonic.
    ...context.recent.map((path, index) => ({
      label: path.replaceAll('&', '&&'),
      click: () => context.openRecent(index),
    })),
    SEPARATOR,
  );

  const menu = (id: MenuId): Item => ({ label: `&${MENU_TITLES[id]}`, submenu: menus.get(id) });
  return [
    ...(isMac ? [{ label: MENU_TITLES.app, submenu: menus.get('app') }] : []),
    ...(['file', 'edit', 'draw', 'animate', 'view', 'go', 'brick'] as const).map(menu),
    ...(isMac ? roles('windowMenu') : []),
    { ...menu('help'), role: 'help' },
  ];
}

export function contextMenuTemplate(name: ContextMenuName, context: MenuContext): Item[] {
  return CONTEXT_MENUS[name]
    .flatMap((section) => [SEPARATOR, ...section.map((command) => itemFor(command, context))])
    .slice(1);
}

/** Greys and ticks in place: building the bar again would close a menu that is open. */
export function refreshMenu(menu: Menu, context: MenuContext): void {
  for (const name of COMMAND_NAMES) {
    const item = menu.getMenuItemById(name);
    if (!item) continue;
    const { enabled = true, checked = false } = itemFor(name, context);
    item.enabled = enabled;
    // Any value that is given to a radio item selects it.
    if (item.type === 'checkbox' || checked) item.checked = checked;
  }
}

/** The items of each menu and submenu. */
function menusOfCommands(context: MenuContext): Map<MenuId, Item[]> {
  const menus = new Map<MenuId, Item[]>();
  const sections = new Map<string, string | undefined>();
  for (const name of COMMAND_NAMES) {
    const { menu, keys = [] } = commandOn(name, context.platform === 'darwin');
    let items: Item[] | undefined;
    for (const step of menu?.split('/') ?? []) {
      const [id, section] = step.split('#') as [MenuId, string?];
      if (!menus.has(id)) {
        menus.set(id, []);
        items?.push({ id, label: MENU_TITLES[id], submenu: menus.get(id) });
      } else if (sections.get(id) !== section) {
        menus.get(id)!.push(SEPARATOR);
      }
      sections.set(id, section);
      items = menus.get(id);
    }
    // An item holds only one accelerator, so hidden ones take the others.
    const click = (): void => context.run(name);
    const aliases = keys.slice(1).map((accelerator) => ({ label: name, accelerator, click, visible: false }));
    items?.push(itemFor(name, context), ...aliases);
  }
  return menus;
}

function itemFor(
  name: CommandName,
  { platform, preferences, applicable, ticked = [], isPanelOpen, run }: MenuContext,
): Item {
  const command = commandOn(name, platform === 'darwin');
  const { label, keys, plainKeys, when, role, chooses, toggles, ticks } = command;
  const panelRole = isPanelOpen && PANEL_ROLES[name];
  if (panelRole) return { id: name, label, role: panelRole };
  return {
    id: name,
    label,
    ...(keys ? { accelerator: keys[0] } : platform !== 'darwin' && plainKeyHint(plainKeys)),
    ...(role ? { role } : { click: () => run(name) }),
    enabled: applicable?.includes(name) ?? when === undefined,
    type: chooses ? 'radio' : toggles || ticks ? 'checkbox' : 'normal',
    // The page knows better, since it may have borrowed a preference.
    checked: applicable ? ticked.includes(name) : (isChecked(command, preferences) ?? false),
  };
}

/** Shown, but left to the page, which knows whether a field has a use for it. macOS cannot do that. */
function plainKeyHint([key]: readonly string[] = []): Item {
  return key
    ? {
        accelerator: key === ' ' ? 'Space' : key.replace(/^.$/, (letter) => letter.toUpperCase()),
        registerAccelerator: false,
      }
    : {};
}

/** The keys of the menus' commands, for the list in Help. */
export function shortcutsOn(platform: NodeJS.Platform): Shortcut[] {
  const isMac = platform === 'darwin';
  return COMMAND_NAMES.flatMap((name) => {
    const { label, menu, keys = [], plainKeys = [] } = commandOn(name, isMac);
    const ways = [...keys.slice(0, 1), ...plainKeys.slice(0, 1)].map((way) =>
      spellKeys(way, isMac).join(' '),
    );
    return menu && ways.length > 0
      ? { menu: menu.split('#')[0] as MenuId, label: label.replace('…', ''), keys: ways.join(' or ') }
      : [];
  });
}
