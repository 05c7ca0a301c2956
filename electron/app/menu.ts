import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Command, Preferences, Shortcut } from '../ipc/contract';

export interface MenuContext {
  readonly platform: NodeJS.Platform;
  readonly preferences: Preferences;
  readonly recent: readonly string[];
  readonly chooseAndOpen: (what: 'files' | 'folder') => void;
  readonly open: (path: string) => void;
  readonly closeAll: () => void;
  readonly clearRecent: () => void;
  readonly run: (command: Command) => void;
  readonly prefer: (changes: Partial<Preferences>) => void;
}

const SEPARATOR: Item = { type: 'separator' };

export function menuTemplate(context: MenuContext): Item[] {
  const isMac = context.platform === 'darwin';
  const command = commandItems(context);
  const about = command('About RIC Viewer', 'show-about');
  const macRoles = ['services', 'hide', 'hideOthers', 'unhide', 'quit'] as const;
  const editRoles = ['cut', 'copy', 'paste', 'selectAll'] as const;
  return [
    ...(isMac
      ? [{ label: 'RIC Viewer', submenu: [about, SEPARATOR, ...macRoles.map((role) => ({ role }))] }]
      : []),
    { label: '&File', submenu: fileMenu(context) },
    {
      label: '&Edit',
      submenu: [
        { role: 'undo' },
        { role: 'redo' },
        SEPARATOR,
        ...editRoles.map((role) => ({ role })),
        SEPARATOR,
        command('Copy Image', 'copy-image', 'CmdOrCtrl+Shift+C'),
        command('Filter Files', 'focus-filter', 'CmdOrCtrl+F'),
      ],
    },
    { label: '&View', submenu: viewMenu(context) },
    {
      label: '&Go',
      submenu: [
        command('Next File', 'next-file', isMac ? 'Cmd+]' : 'Ctrl+PageDown'),
        command('Previous File', 'previous-file', isMac ? 'Cmd+[' : 'Ctrl+PageUp'),
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        command('Keyboard Shortcuts', 'show-shortcuts', isMac ? 'Cmd+/' : 'F1'),
        ...(isMac ? [] : [about]),
      ],
    },
  ];
}

function commandItems({ run }: MenuContext): (label: string, command: Command, accelerator?: string) => Item {
  return (label, command, accelerator) => ({ label, accelerator, click: () => run(command) });
}

function fileMenu(context: MenuContext): Item[] {
  const command = commandItems(context);
  const { recent, platform } = context;
  // A lone ampersand in a label would mark a mnemonic.
  const recentItems = recent.map((path) => ({
    label: path.replaceAll('&', '&&'),
    click: () => context.open(path),
  }));
  return [
    { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: () => context.chooseAndOpen('files') },
    { label: 'Open Folder…', accelerator: 'CmdOrCtrl+Shift+O', click: () => context.chooseAndOpen('folder') },
    {
      label: 'Open Recent',
      enabled: recent.length > 0,
      submenu: [...recentItems, SEPARATOR, { label: 'Clear List', click: context.clearRecent }],
    },
    SEPARATOR,
    command('Export…', 'export', 'CmdOrCtrl+E'),
    command('Export Gallery…', 'export-gallery', 'CmdOrCtrl+Shift+E'),
    command('Save as RIC…', 'save-as-ric', 'CmdOrCtrl+S'),
    SEPARATOR,
    { label: 'Close Files', accelerator: 'CmdOrCtrl+Shift+W', click: context.closeAll },
    { role: 'close' },
    ...(platform === 'darwin' ? [] : [{ role: 'quit' } as const]),
  ];
}

function viewMenu(context: MenuContext): Item[] {
  const command = commandItems(context);
  const { preferences, prefer, platform } = context;
  const choice = <Key extends keyof Preferences>(
    label: string,
    key: Key,
    value: Preferences[Key],
    accelerator?: string,
  ): Item => ({
    label,
    accelerator,
    type: 'radio',
    checked: preferences[key] === value,
    click: () => prefer({ [key]: value }),
  });
  const toggle = (
    label: string,
    key: 'grid' | 'galleryOpen' | 'inspectorOpen',
    accelerator: string,
  ): Item => ({
    label,
    accelerator,
    type: 'checkbox',
    checked: preferences[key],
    click: ({ checked }) => prefer({ [key]: checked }),
  });
  // People press all of these for the zoom, and a menu item holds only one.
  const alias = (name: Command, accelerator: string): Item => ({
    ...command(name, name, accelerator),
    visible: false,
  });

  return [
    choice('Picture', 'view', 'picture', 'CmdOrCtrl+Shift+P'),
    choice('Screen', 'view', 'screen', 'CmdOrCtrl+Shift+N'),
    SEPARATOR,
    {
      label: 'Firmware',
      submenu: [choice('Enhanced', 'firmware', 'enhanced'), choice('LEGO', 'firmware', 'lego')],
    },
    {
      label: 'Colours',
      submenu: [
        choice('Black on White', 'colours', 'plain'),
        choice('NXT LCD', 'colours', 'lcd'),
        choice('Inverted', 'colours', 'inverted'),
      ],
    },
    toggle('Pixel Grid', 'grid', 'CmdOrCtrl+G'),
    SEPARATOR,
    command('Zoom In', 'zoom-in', 'CmdOrCtrl+Plus'),
    alias('zoom-in', 'CmdOrCtrl+='),
    alias('zoom-in', 'CmdOrCtrl+numadd'),
    command('Zoom Out', 'zoom-out', 'CmdOrCtrl+-'),
    alias('zoom-out', 'CmdOrCtrl+numsub'),
    command('Fit', 'zoom-fit', 'CmdOrCtrl+0'),
    command('Actual Size', 'zoom-actual', 'CmdOrCtrl+1'),
    SEPARATOR,
    toggle('Gallery', 'galleryOpen', 'CmdOrCtrl+B'),
    toggle('Inspector', 'inspectorOpen', 'CmdOrCtrl+I'),
    {
      label: 'Full Screen',
      role: 'togglefullscreen',
      accelerator: platform === 'darwin' ? 'Ctrl+Cmd+F' : 'F11',
    },
    ...(DEV_SERVER ? [{ role: 'toggleDevTools' } as const] : []),
  ];
}

/** The menus' own shortcuts, for the sheet, so that the two cannot disagree. */
export function shortcutsIn(template: readonly Item[], platform: NodeJS.Platform): Shortcut[] {
  return template.flatMap(({ label: menu = '', submenu }) =>
    (Array.isArray(submenu) ? submenu : []).flatMap(({ label, accelerator, visible }) => {
      if (!label || !accelerator || visible === false) return [];
      const keys = accelerator
        .replace('CmdOrCtrl', platform === 'darwin' ? 'Cmd' : 'Ctrl')
        .replaceAll('+', ' ')
        .replace('Plus', '+');
      return { menu: menu.replace('&', ''), label: label.replace('…', ''), keys };
    }),
  );
}
