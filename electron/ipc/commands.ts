// Every command, declared once. The menu bar, context menus, keys, tooltips and the list of shortcuts all follow
// from this table. Both processes load it, so it is plain data.
import type { Preferences } from './preferences';

/** What a command may need. The page says what each means, in `state/conditions.ts`. */
export type Condition = Extract<(typeof TABLE)[CommandName], { when: string }>['when'];

type Switch = {
  [Key in keyof Preferences]: Preferences[Key] extends boolean ? Key : never;
}[keyof Preferences];

/** The title of each menu and submenu. */
export const MENU_TITLES = {
  app: 'RIC Viewer',
  file: 'File',
  recent: 'Open Recent',
  edit: 'Edit',
  draw: 'Draw',
  animate: 'Animate',
  view: 'View',
  firmware: 'Firmware',
  colours: 'Colours',
  go: 'Go',
  brick: 'Brick',
  help: 'Help',
} as const;

export type MenuId = keyof typeof MENU_TITLES;

export interface Command<When = Condition> {
  readonly label: string;
  /** For a button, where the label would not do. */
  readonly tip?: string;
  /** Its place in the menu bar: "view#look/colours" is a submenu, and each "#section" stands between lines. */
  readonly menu?: MenuId | `${MenuId}#${string}`;
  /** Electron's accelerators, which work wherever the focus is. The first is shown. */
  readonly keys?: readonly string[];
  /** `KeyboardEvent.key`s without Ctrl or Alt, which work unless the focused control has a use for them. */
  readonly plainKeys?: readonly string[];
  /** Without it, the command always applies. */
  readonly when?: When;
  /** A mode that the page switches on and off, with a tick in the menu. */
  readonly ticks?: true;
  readonly mac?: Pick<Partial<Command<When>>, 'label' | 'menu' | 'keys'>;

  // What it does. With none of these, the page has an action of its name, in `shell/actions.ts`.
  readonly chooses?: Partial<Preferences>;
  readonly toggles?: Switch;
  readonly role?: 'cut' | 'copy' | 'paste' | 'togglefullscreen';
  /** The main process has the action, in `app/viewer.ts`, so that it works even with no window. */
  readonly inMain?: true;
  /** The editor has the action, in `editor/actions.ts`. A row named `tool-…` chooses the tool of that name. */
  readonly inEditor?: true;
}

// prettier-ignore
const TABLE = {
  'new-picture': { label: 'New Picture', menu: 'file#open', keys: ['CmdOrCtrl+N'], when: 'no-dialog', inEditor: true },
  'open-files': { label: 'Open…', menu: 'file#open', keys: ['CmdOrCtrl+O'], inMain: true },
  'open-folder': { label: 'Open Folder…', menu: 'file#open', keys: ['CmdOrCtrl+Shift+O'], inMain: true },
  'clear-recent': { label: 'Clear List', menu: 'file#open/recent#clear', inMain: true },
  'import-images': { label: 'Import…', menu: 'file#make', inMain: true },
  'new-font': { label: 'New Font…', menu: 'file#make', when: 'no-dialog' },
  animate: { label: 'Make Animation', menu: 'file#make', when: 'several' },
  save: { label: 'Save', menu: 'file#save', keys: ['CmdOrCtrl+S'], when: 'savable' },
  'save-as': { label: 'Save As…', menu: 'file#save', keys: ['CmdOrCtrl+Shift+S'], when: 'editing', inEditor: true },
  export: { label: 'Export…', menu: 'file#save', keys: ['CmdOrCtrl+E'], when: 'pictures' },
  'export-gallery': { label: 'Export Gallery…', menu: 'file#save', keys: ['CmdOrCtrl+Shift+E'], when: 'files' },
  'save-as-ric': { label: 'Save as RIC…', menu: 'file#save', when: 'ric-copy' },
  print: { label: 'Print…', menu: 'file#save', keys: ['CmdOrCtrl+P'], when: 'files' },
  rename: { label: 'Rename…', menu: 'file#manage', plainKeys: ['F2'], when: 'own-file' },
  trash: { label: 'Move to Trash', menu: 'file#manage', plainKeys: ['Delete'], when: 'own-files', mac: { keys: ['Cmd+Backspace'] } },
  reload: { label: 'Reload', menu: 'file#manage', keys: ['F5', 'CmdOrCtrl+R'], when: 'open', inMain: true, mac: { keys: ['Cmd+R'] } },
  'close-files': { label: 'Close Files', menu: 'file#close', keys: ['CmdOrCtrl+Shift+W'], when: 'open', inMain: true },
  reveal: { label: 'Reveal in Folder', when: 'file-on-disk', mac: { label: 'Reveal in Finder' } },
  'copy-path': { label: 'Copy Path', when: 'file-on-disk' },

  edit: { label: 'Edit Picture', tip: 'Edit', menu: 'edit#mode', plainKeys: ['e'], when: 'editable', inEditor: true },
  'stop-editing': { label: 'Done Editing', menu: 'edit#mode', when: 'editing', inEditor: true },
  undo: { label: 'Undo', menu: 'edit#history', keys: ['CmdOrCtrl+Z'], when: 'undoable' },
  redo: { label: 'Redo', menu: 'edit#history', keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], when: 'redoable', mac: { keys: ['Cmd+Shift+Z'] } },
  'undo-typing': { label: 'Undo Typing', inMain: true },
  'redo-typing': { label: 'Redo Typing', inMain: true },
  cut: { label: 'Cut', menu: 'edit#clipboard', when: 'cuttable', role: 'cut' },
  copy: { label: 'Copy', menu: 'edit#clipboard', role: 'copy' },
  paste: { label: 'Paste', menu: 'edit#clipboard', role: 'paste' },
  erase: { label: 'Delete', menu: 'edit#clipboard', plainKeys: ['Delete', 'Backspace'], when: 'editing', inEditor: true },
  'select-all': { label: 'Select All', menu: 'edit#clipboard', keys: ['CmdOrCtrl+A'] },
  'copy-image': { label: 'Copy Image', menu: 'edit#files', keys: ['CmdOrCtrl+Shift+C'], when: 'picture' },
  'focus-filter': { label: 'Filter Files', menu: 'edit#files', keys: ['CmdOrCtrl+F'], when: 'open' },

  'tool-pencil': { label: 'Pencil', menu: 'draw#tools', plainKeys: ['p', 'b'], when: 'drawing', ticks: true, inEditor: true },
  'tool-eraser': { label: 'Eraser', menu: 'draw#tools', plainKeys: ['e'], when: 'drawing', ticks: true, inEditor: true },
  'tool-line': { label: 'Line', menu: 'draw#tools', plainKeys: ['l'], when: 'drawing', ticks: true, inEditor: true },
  'tool-rectangle': { label: 'Rectangle', menu: 'draw#tools', plainKeys: ['r'], when: 'drawing', ticks: true, inEditor: true },
  'tool-ellipse': { label: 'Ellipse', menu: 'draw#tools', plainKeys: ['c'], when: 'drawing', ticks: true, inEditor: true },
  'tool-fill': { label: 'Fill', menu: 'draw#tools', plainKeys: ['f'], when: 'drawing', ticks: true, inEditor: true },
  'tool-text': { label: 'Text', menu: 'draw#tools', plainKeys: ['t'], when: 'drawing', ticks: true, inEditor: true },
  'tool-select': { label: 'Select and Move', tip: 'Select and move', menu: 'draw#tools', plainKeys: ['s'], when: 'drawing', ticks: true, inEditor: true },
  'tool-record-handles': { label: 'Shapes and Handles', tip: 'Shapes and handles', menu: 'draw#tools', plainKeys: ['v'], when: 'drawing', ticks: true, inEditor: true },
  thinner: { label: 'Thinner', menu: 'draw#size', plainKeys: ['['], when: 'drawing', inEditor: true },
  thicker: { label: 'Thicker', menu: 'draw#size', plainKeys: [']'], when: 'drawing', inEditor: true },
  'swap-colours': { label: 'Swap Black and White', menu: 'draw#size', plainKeys: ['x'], when: 'drawing', inEditor: true },
  'mirror-across': { label: 'Mirror Left and Right', tip: 'Mirror left and right', menu: 'draw#size', plainKeys: ['m'], when: 'drawing', ticks: true, inEditor: true },
  'mirror-upright': { label: 'Mirror Top and Bottom', tip: 'Mirror top and bottom', menu: 'draw#size', when: 'drawing', ticks: true, inEditor: true },
  'flip-across': { label: 'Flip Left and Right', tip: 'Flip left and right', menu: 'draw#change', plainKeys: ['h'], when: 'drawing', inEditor: true },
  'flip-upright': { label: 'Flip Upside Down', menu: 'draw#change', plainKeys: ['u'], when: 'drawing', inEditor: true },
  rotate: { label: 'Rotate Right', menu: 'draw#change', plainKeys: ['o'], when: 'drawing', inEditor: true },
  invert: { label: 'Invert', menu: 'draw#change', plainKeys: ['i'], when: 'drawing', inEditor: true },
  centre: { label: 'Centre', menu: 'draw#frame', when: 'selection', inEditor: true },
  crop: { label: 'Crop to Selection', menu: 'draw#frame', when: 'croppable', inEditor: true },
  resize: { label: 'Resize…', menu: 'draw#frame', when: 'drawing', inEditor: true },

  'add-frame': { label: 'Add Frame', menu: 'animate#frames', plainKeys: ['n'], when: 'drawing', inEditor: true },
  'duplicate-frame': { label: 'Duplicate Frame', menu: 'animate#frames', plainKeys: ['d'], when: 'drawing', inEditor: true },
  'delete-frame': { label: 'Delete Frame', menu: 'animate#frames', when: 'several-frames', inEditor: true },
  'put-on-all-frames': { label: 'Put on All Frames', menu: 'animate#frames', plainKeys: ['a'], when: 'selection-in-frames', inEditor: true },
  'previous-frame': { label: 'Previous Frame', menu: 'animate#go', plainKeys: [','], when: 'several-frames', inEditor: true },
  'next-frame': { label: 'Next Frame', menu: 'animate#go', plainKeys: ['.'], when: 'several-frames', inEditor: true },
  'frame-earlier': { label: 'Move Frame Earlier', menu: 'animate#order', keys: ['CmdOrCtrl+,'], when: 'several-frames', inEditor: true },
  'frame-later': { label: 'Move Frame Later', menu: 'animate#order', keys: ['CmdOrCtrl+.'], when: 'several-frames', inEditor: true },
  'reverse-frames': { label: 'Reverse Frames', menu: 'animate#order', when: 'several-frames', inEditor: true },
  'back-and-forth': { label: 'Back and Forth', menu: 'animate#order', when: 'several-frames', inEditor: true },
  'onion-skin': { label: 'Onion Skin', tip: 'Onion skin: show the frame before', menu: 'animate#play', when: 'drawing', ticks: true, inEditor: true },
  play: { label: 'Play or Pause', menu: 'animate#play', plainKeys: [' '], when: 'playable' },

  'view-picture': { label: 'Picture', menu: 'view#view', keys: ['CmdOrCtrl+Shift+P'], chooses: { view: 'picture' } },
  'view-screen': { label: 'Screen', menu: 'view#view', keys: ['CmdOrCtrl+Shift+N'], chooses: { view: 'screen' } },
  'firmware-enhanced': { label: 'Enhanced', menu: 'view#look/firmware', chooses: { firmware: 'enhanced' } },
  'firmware-lego': { label: 'LEGO', menu: 'view#look/firmware', chooses: { firmware: 'lego' } },
  'colours-plain': { label: 'Black on White', menu: 'view#look/colours', chooses: { colours: 'plain' } },
  'colours-lcd': { label: 'NXT LCD', menu: 'view#look/colours', chooses: { colours: 'lcd' } },
  'colours-inverted': { label: 'Inverted', menu: 'view#look/colours', chooses: { colours: 'inverted' } },
  'toggle-grid': { label: 'Pixel Grid', tip: 'Pixel grid, when close enough', menu: 'view#look', keys: ['CmdOrCtrl+G'], when: 'close-zoom', toggles: 'grid' },
  'zoom-in': { label: 'Zoom In', menu: 'view#zoom', keys: ['CmdOrCtrl+Plus', 'CmdOrCtrl+=', 'CmdOrCtrl+numadd'], plainKeys: ['+', '='], when: 'canvas' },
  'zoom-out': { label: 'Zoom Out', menu: 'view#zoom', keys: ['CmdOrCtrl+-', 'CmdOrCtrl+numsub'], plainKeys: ['-'], when: 'canvas' },
  'zoom-fit': { label: 'Fit', menu: 'view#zoom', keys: ['CmdOrCtrl+0'], plainKeys: ['0'], when: 'canvas' },
  'zoom-actual': { label: 'Actual Size', menu: 'view#zoom', keys: ['CmdOrCtrl+1'], plainKeys: ['1'], when: 'canvas' },
  'toggle-overview': { label: 'Contact Sheet', menu: 'view#panes', plainKeys: ['g'], when: 'browsing', ticks: true },
  'toggle-gallery': { label: 'Gallery', menu: 'view#panes', keys: ['CmdOrCtrl+B'], when: 'panes', toggles: 'galleryOpen' },
  'toggle-inspector': { label: 'Details', menu: 'view#panes', keys: ['CmdOrCtrl+I'], when: 'inspector-fits', toggles: 'inspectorOpen' },
  'full-screen': { label: 'Full Screen', menu: 'view#panes', keys: ['F11'], role: 'togglefullscreen', mac: { keys: ['Ctrl+Cmd+F'] } },
  'exit-full-screen': { label: 'Leave Full Screen', inMain: true },

  'next-file': { label: 'Next File', menu: 'go', keys: ['Ctrl+PageDown'], plainKeys: ['ArrowRight', 'ArrowDown'], when: 'next-file', mac: { keys: ['Cmd+]'] } },
  'previous-file': { label: 'Previous File', menu: 'go', keys: ['Ctrl+PageUp'], plainKeys: ['ArrowLeft', 'ArrowUp'], when: 'previous-file', mac: { keys: ['Cmd+['] } },
  escape: { label: 'Step Back', menu: 'go#more', plainKeys: ['Escape'], when: 'no-dialog' },

  'play-on-brick': { label: 'Play on Brick', menu: 'brick#play', keys: ['CmdOrCtrl+Enter'], when: 'pictures' },
  'connect-brick': { label: 'Connect…', tip: 'Connect to a brick', menu: 'brick#link', keys: ['CmdOrCtrl+K'], when: 'no-brick' },
  'disconnect-brick': { label: 'Disconnect', menu: 'brick#link', when: 'brick' },
  'browse-brick': { label: 'Pictures on Brick', menu: 'brick#files', when: 'brick' },
  'list-players': { label: 'Players on Brick…', menu: 'brick#files', when: 'no-dialog' },
  'send-to-brick': { label: 'Send to Brick…', menu: 'brick#files', keys: ['CmdOrCtrl+D'], when: 'sendable' },
  'back-up-brick': { label: 'Back Up Pictures…', menu: 'brick#files', when: 'no-dialog' },
  'delete-from-brick': { label: 'Delete from Brick…', menu: 'brick#files', plainKeys: ['Delete'], when: 'on-brick' },
  'show-on-brick': { label: 'Show on Brick', menu: 'brick#screen', keys: ['CmdOrCtrl+Shift+D'], when: 'showable', ticks: true },
  'mirror-brick': { label: "Brick's Screen", menu: 'brick#screen', when: 'no-dialog' },

  'show-guide': { label: 'From a Drawing to the Robot', menu: 'help', when: 'no-dialog' },
  'show-shortcuts': { label: 'Keyboard Shortcuts', menu: 'help', keys: ['F1'], plainKeys: ['?'], when: 'no-dialog', mac: { keys: ['Cmd+/'] } },
  'show-licences': { label: 'Licences', inMain: true },
  'show-chromium-licences': { label: "Chromium's Licences", inMain: true },
  'show-about': { label: 'About RIC Viewer', menu: 'help', when: 'no-dialog', mac: { menu: 'app' } },
} as const satisfies Record<string, Command<string>>;

export type CommandName = keyof typeof TABLE;
export const COMMAND_NAMES = Object.keys(TABLE) as readonly CommandName[];

type NamesWith<Field extends keyof Command> = {
  [Name in CommandName]: Field extends keyof (typeof TABLE)[Name] ? Name : never;
}[CommandName];
export type MainCommand = NamesWith<'inMain'>;
export type EditorCommand = NamesWith<'inEditor'>;
export type PageCommand = Exclude<
  CommandName,
  NamesWith<'inMain' | 'inEditor' | 'role' | 'chooses' | 'toggles'>
>;

/** Each in sections. */
export const CONTEXT_MENUS = {
  file: [
    ['reveal', 'copy-path'],
    ['copy-image', 'export', 'print', 'animate'],
    ['play-on-brick', 'send-to-brick', 'rename', 'trash'],
  ],
  'file-on-brick': [
    ['copy-image', 'export', 'print'],
    ['play-on-brick', 'delete-from-brick'],
  ],
  frame: [
    ['add-frame', 'duplicate-frame', 'delete-frame', 'put-on-all-frames'],
    ['frame-earlier', 'frame-later'],
    ['reverse-frames', 'back-and-forth'],
  ],
  canvas: [
    ['copy-image', 'export', 'print'],
    ['zoom-fit', 'zoom-actual', 'toggle-grid'],
    ['view-picture', 'view-screen'],
    ['play-on-brick', 'send-to-brick', 'show-on-brick'],
    ['reveal', 'rename', 'trash'],
  ],
} as const satisfies Record<string, readonly (readonly CommandName[])[]>;

export type ContextMenuName = keyof typeof CONTEXT_MENUS;

export function commandOn(name: CommandName, isMac: boolean): Command {
  const command: Command = TABLE[name];
  return isMac ? { ...command, ...command.mac } : command;
}

export function isMainCommand(name: CommandName): name is MainCommand {
  return 'inMain' in TABLE[name];
}

export function isEditorCommand(name: CommandName): name is EditorCommand {
  return 'inEditor' in TABLE[name];
}

/** Undefined for a command that has no tick. */
export function isChecked({ chooses, toggles }: Command, preferences: Preferences): boolean | undefined {
  if (toggles) return preferences[toggles];
  return (
    chooses &&
    Object.entries(chooses).every(([key, value]) => preferences[key as keyof Preferences] === value)
  );
}

const KEY_NAMES: Partial<Record<string, string>> = {
  Plus: '+',
  ArrowLeft: '←',
  ArrowRight: '→',
  ' ': 'Space',
  Escape: 'Esc',
};

/** An accelerator or a plain key, as the keys that a person presses. */
export function spellKeys(keys: string, isMac: boolean): string[] {
  return keys
    .replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl')
    .split(/(?<=.)\+/)
    .map((key) => KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key));
}
