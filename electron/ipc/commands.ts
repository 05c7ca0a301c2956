// Every command, declared once. The menu bar, context menus, keys, tooltips and the shortcut sheet all follow
// from this table. Both processes load it, so it is plain data.
import type { Preferences } from './contract';

/** What a command may need. The page says what each means, in `state/commands.ts`. */
export type Condition =
  | 'undoable'
  | 'redoable'
  | 'cuttable'
  | 'editable'
  | 'editing'
  | 'editing-frames'
  | 'several-frames'
  | 'croppable'
  | 'savable'
  | 'ric-copy'
  | 'browsing'
  | 'no-dialog'
  | 'open'
  | 'files'
  | 'picture'
  | 'several'
  | 'pictures'
  | 'canvas'
  | 'close-zoom'
  | 'panes'
  | 'room-for-inspector'
  | 'playable'
  | 'file-on-disk'
  | 'own-file'
  | 'own-files'
  | 'brick'
  | 'no-brick'
  | 'sendable'
  | 'showable'
  | 'on-brick'
  | 'next-file'
  | 'previous-file';

type Switch = {
  [Key in keyof Preferences]: Preferences[Key] extends boolean ? Key : never;
}[keyof Preferences];

export interface Command {
  readonly label: string;
  /** For a button, where the label would not do. */
  readonly tip?: string;
  /** Its place in the menu bar: "View/Colours" is a submenu, and each "#section" stands between lines. */
  readonly menu?: string;
  /** Electron's accelerators, which work wherever the focus is. The first is shown. */
  readonly keys?: readonly string[];
  /** `KeyboardEvent.key`s without Ctrl or Alt, which work unless the focused control has a use for them. */
  readonly plainKeys?: readonly string[];
  /** Without it, the command always applies. */
  readonly when?: Condition;
  /** A mode that the page switches on and off, with a tick in the menu. */
  readonly ticks?: true;
  readonly mac?: Pick<Partial<Command>, 'label' | 'menu' | 'keys'>;

  // What it does. With none of these, the page has an action of its name, in `shell/actions.ts`.
  readonly chooses?: Partial<Preferences>;
  readonly toggles?: Switch;
  readonly role?: 'cut' | 'copy' | 'paste' | 'togglefullscreen';
  /** The main process has the action, in `app/viewer.ts`, so that it works even with no window. */
  readonly inMain?: true;
}

// prettier-ignore
const TABLE = {
  'new-picture': { label: 'New Picture', menu: 'File#open', keys: ['CmdOrCtrl+N'], when: 'no-dialog' },
  'open-files': { label: 'Open…', menu: 'File#open', keys: ['CmdOrCtrl+O'], inMain: true },
  'open-folder': { label: 'Open Folder…', menu: 'File#open', keys: ['CmdOrCtrl+Shift+O'], inMain: true },
  'clear-recent': { label: 'Clear List', menu: 'File#open/Open Recent#clear', inMain: true },
  'import-images': { label: 'Import…', menu: 'File#make', inMain: true },
  'new-font': { label: 'New Font…', menu: 'File#make', when: 'no-dialog' },
  animate: { label: 'Make Animation', menu: 'File#make', when: 'several' },
  save: { label: 'Save', menu: 'File#save', keys: ['CmdOrCtrl+S'], when: 'savable' },
  'save-as': { label: 'Save As…', menu: 'File#save', keys: ['CmdOrCtrl+Shift+S'], when: 'editing' },
  export: { label: 'Export…', menu: 'File#save', keys: ['CmdOrCtrl+E'], when: 'pictures' },
  'export-gallery': { label: 'Export Gallery…', menu: 'File#save', keys: ['CmdOrCtrl+Shift+E'], when: 'files' },
  'save-as-ric': { label: 'Save as RIC…', menu: 'File#save', when: 'ric-copy' },
  print: { label: 'Print…', menu: 'File#save', keys: ['CmdOrCtrl+P'], when: 'files' },
  rename: { label: 'Rename…', menu: 'File#manage', plainKeys: ['F2'], when: 'own-file' },
  trash: { label: 'Move to Trash', menu: 'File#manage', plainKeys: ['Delete'], when: 'own-files', mac: { keys: ['Cmd+Backspace'] } },
  reload: { label: 'Reload', menu: 'File#manage', keys: ['F5', 'CmdOrCtrl+R'], when: 'open', inMain: true, mac: { keys: ['Cmd+R'] } },
  'close-files': { label: 'Close Files', menu: 'File#close', keys: ['CmdOrCtrl+Shift+W'], when: 'open', inMain: true },
  reveal: { label: 'Reveal in Folder', when: 'file-on-disk', mac: { label: 'Reveal in Finder' } },
  'copy-path': { label: 'Copy Path', when: 'file-on-disk' },

  edit: { label: 'Edit Picture', tip: 'Edit', menu: 'Edit#mode', plainKeys: ['e'], when: 'editable' },
  'stop-editing': { label: 'Done Editing', menu: 'Edit#mode', when: 'editing' },
  undo: { label: 'Undo', menu: 'Edit#history', keys: ['CmdOrCtrl+Z'], when: 'undoable' },
  redo: { label: 'Redo', menu: 'Edit#history', keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], when: 'redoable', mac: { keys: ['Cmd+Shift+Z'] } },
  'undo-typing': { label: 'Undo Typing', inMain: true },
  'redo-typing': { label: 'Redo Typing', inMain: true },
  cut: { label: 'Cut', menu: 'Edit#clipboard', when: 'cuttable', role: 'cut' },
  copy: { label: 'Copy', menu: 'Edit#clipboard', role: 'copy' },
  paste: { label: 'Paste', menu: 'Edit#clipboard', role: 'paste' },
  erase: { label: 'Delete', menu: 'Edit#clipboard', plainKeys: ['Delete', 'Backspace'], when: 'editing' },
  'select-all': { label: 'Select All', menu: 'Edit#clipboard', keys: ['CmdOrCtrl+A'] },
  'copy-image': { label: 'Copy Image', menu: 'Edit#files', keys: ['CmdOrCtrl+Shift+C'], when: 'picture' },
  'focus-filter': { label: 'Filter Files', menu: 'Edit#files', keys: ['CmdOrCtrl+F'], when: 'open' },

  'tool-pencil': { label: 'Pencil', menu: 'Draw#tools', plainKeys: ['p', 'b'], when: 'editing', ticks: true },
  'tool-eraser': { label: 'Eraser', menu: 'Draw#tools', plainKeys: ['e'], when: 'editing', ticks: true },
  'tool-line': { label: 'Line', menu: 'Draw#tools', plainKeys: ['l'], when: 'editing', ticks: true },
  'tool-rectangle': { label: 'Rectangle', menu: 'Draw#tools', plainKeys: ['r'], when: 'editing', ticks: true },
  'tool-ellipse': { label: 'Ellipse', menu: 'Draw#tools', plainKeys: ['c'], when: 'editing', ticks: true },
  'tool-fill': { label: 'Fill', menu: 'Draw#tools', plainKeys: ['f'], when: 'editing', ticks: true },
  'tool-text': { label: 'Text', menu: 'Draw#tools', plainKeys: ['t'], when: 'editing', ticks: true },
  'tool-select': { label: 'Select and Move', tip: 'Select and move', menu: 'Draw#tools', plainKeys: ['s'], when: 'editing', ticks: true },
  'tool-shapes': { label: 'Shapes and Handles', tip: 'Shapes and handles', menu: 'Draw#tools', plainKeys: ['v'], when: 'editing', ticks: true },
  thinner: { label: 'Thinner', menu: 'Draw#size', plainKeys: ['['], when: 'editing' },
  thicker: { label: 'Thicker', menu: 'Draw#size', plainKeys: [']'], when: 'editing' },
  'swap-colours': { label: 'Swap Black and White', menu: 'Draw#size', plainKeys: ['x'], when: 'editing' },
  'mirror-across': { label: 'Mirror Left and Right', tip: 'Mirror left and right', menu: 'Draw#size', plainKeys: ['m'], when: 'editing', ticks: true },
  'mirror-upright': { label: 'Mirror Top and Bottom', tip: 'Mirror top and bottom', menu: 'Draw#size', when: 'editing', ticks: true },
  'flip-across': { label: 'Flip Left and Right', tip: 'Flip left and right', menu: 'Draw#change', plainKeys: ['h'], when: 'editing' },
  'flip-upright': { label: 'Flip Upside Down', menu: 'Draw#change', plainKeys: ['u'], when: 'editing' },
  rotate: { label: 'Rotate Right', menu: 'Draw#change', plainKeys: ['o'], when: 'editing' },
  invert: { label: 'Invert', menu: 'Draw#change', plainKeys: ['i'], when: 'editing' },
  crop: { label: 'Crop to Selection', menu: 'Draw#frame', when: 'croppable' },
  resize: { label: 'Resize…', menu: 'Draw#frame', when: 'editing-frames' },

  'add-frame': { label: 'Add Frame', menu: 'Animate#frames', plainKeys: ['n'], when: 'editing-frames' },
  'duplicate-frame': { label: 'Duplicate Frame', menu: 'Animate#frames', plainKeys: ['d'], when: 'editing-frames' },
  'delete-frame': { label: 'Delete Frame', menu: 'Animate#frames', when: 'several-frames' },
  'previous-frame': { label: 'Previous Frame', menu: 'Animate#go', plainKeys: [','], when: 'several-frames' },
  'next-frame': { label: 'Next Frame', menu: 'Animate#go', plainKeys: ['.'], when: 'several-frames' },
  'frame-earlier': { label: 'Move Frame Earlier', menu: 'Animate#order', keys: ['CmdOrCtrl+,'], when: 'several-frames' },
  'frame-later': { label: 'Move Frame Later', menu: 'Animate#order', keys: ['CmdOrCtrl+.'], when: 'several-frames' },
  'onion-skin': { label: 'Onion Skin', tip: 'Onion skin: show the frame before', menu: 'Animate#play', when: 'editing', ticks: true },
  play: { label: 'Play or Pause', menu: 'Animate#play', plainKeys: [' '], when: 'playable' },

  'view-picture': { label: 'Picture', menu: 'View#view', keys: ['CmdOrCtrl+Shift+P'], chooses: { view: 'picture' } },
  'view-screen': { label: 'Screen', menu: 'View#view', keys: ['CmdOrCtrl+Shift+N'], chooses: { view: 'screen' } },
  'firmware-enhanced': { label: 'Enhanced', menu: 'View#look/Firmware', chooses: { firmware: 'enhanced' } },
  'firmware-lego': { label: 'LEGO', menu: 'View#look/Firmware', chooses: { firmware: 'lego' } },
  'colours-plain': { label: 'Black on White', menu: 'View#look/Colours', chooses: { colours: 'plain' } },
  'colours-lcd': { label: 'NXT LCD', menu: 'View#look/Colours', chooses: { colours: 'lcd' } },
  'colours-inverted': { label: 'Inverted', menu: 'View#look/Colours', chooses: { colours: 'inverted' } },
  'toggle-grid': { label: 'Pixel Grid', tip: 'Pixel grid, when close enough', menu: 'View#look', keys: ['CmdOrCtrl+G'], when: 'close-zoom', toggles: 'grid' },
  'zoom-in': { label: 'Zoom In', menu: 'View#zoom', keys: ['CmdOrCtrl+Plus', 'CmdOrCtrl+=', 'CmdOrCtrl+numadd'], plainKeys: ['+', '='], when: 'canvas' },
  'zoom-out': { label: 'Zoom Out', menu: 'View#zoom', keys: ['CmdOrCtrl+-', 'CmdOrCtrl+numsub'], plainKeys: ['-'], when: 'canvas' },
  'zoom-fit': { label: 'Fit', menu: 'View#zoom', keys: ['CmdOrCtrl+0'], plainKeys: ['0'], when: 'canvas' },
  'zoom-actual': { label: 'Actual Size', menu: 'View#zoom', keys: ['CmdOrCtrl+1'], plainKeys: ['1'], when: 'canvas' },
  'contact-sheet': { label: 'Contact Sheet', menu: 'View#panes', plainKeys: ['g'], when: 'browsing', ticks: true },
  'toggle-gallery': { label: 'Gallery', menu: 'View#panes', keys: ['CmdOrCtrl+B'], when: 'panes', toggles: 'galleryOpen' },
  'toggle-inspector': { label: 'Inspector', menu: 'View#panes', keys: ['CmdOrCtrl+I'], when: 'room-for-inspector', toggles: 'inspectorOpen' },
  'full-screen': { label: 'Full Screen', menu: 'View#panes', keys: ['F11'], role: 'togglefullscreen', mac: { keys: ['Ctrl+Cmd+F'] } },
  'leave-full-screen': { label: 'Leave Full Screen', inMain: true },

  'next-file': { label: 'Next File', menu: 'Go', keys: ['Ctrl+PageDown'], plainKeys: ['ArrowRight', 'ArrowDown'], when: 'next-file', mac: { keys: ['Cmd+]'] } },
  'previous-file': { label: 'Previous File', menu: 'Go', keys: ['Ctrl+PageUp'], plainKeys: ['ArrowLeft', 'ArrowUp'], when: 'previous-file', mac: { keys: ['Cmd+['] } },
  'step-back': { label: 'Step Back', menu: 'Go#more', plainKeys: ['Escape'], when: 'no-dialog' },

  'play-on-brick': { label: 'Play on Brick', menu: 'Brick#play', keys: ['CmdOrCtrl+Enter'], when: 'pictures' },
  'connect-brick': { label: 'Connect…', tip: 'Connect to a brick', menu: 'Brick#link', keys: ['CmdOrCtrl+K'], when: 'no-brick' },
  'disconnect-brick': { label: 'Disconnect', menu: 'Brick#link', when: 'brick' },
  'browse-brick': { label: 'Pictures on Brick', menu: 'Brick#files', when: 'brick' },
  'send-to-brick': { label: 'Send to Brick…', menu: 'Brick#files', keys: ['CmdOrCtrl+D'], when: 'sendable' },
  'back-up-brick': { label: 'Back Up Pictures…', menu: 'Brick#files', when: 'no-dialog' },
  'delete-from-brick': { label: 'Delete from Brick…', menu: 'Brick#files', plainKeys: ['Delete'], when: 'on-brick' },
  'show-on-brick': { label: 'Show on Brick', menu: 'Brick#screen', keys: ['CmdOrCtrl+Shift+D'], when: 'showable', ticks: true },
  'mirror-brick': { label: "Brick's Screen", menu: 'Brick#screen', when: 'no-dialog' },

  'show-guide': { label: 'From a Drawing to the Robot', menu: 'Help', when: 'no-dialog' },
  'show-shortcuts': { label: 'Keyboard Shortcuts', menu: 'Help', keys: ['F1'], plainKeys: ['?'], when: 'no-dialog', mac: { keys: ['Cmd+/'] } },
  'show-licences': { label: 'Licences', inMain: true },
  'show-chromium-licences': { label: "Chromium's Licences", inMain: true },
  'show-about': { label: 'About RIC Viewer', menu: 'Help', when: 'no-dialog', mac: { menu: 'RIC Viewer' } },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof TABLE;
export const COMMAND_NAMES = Object.keys(TABLE) as readonly CommandName[];

type NamesWith<Field extends keyof Command> = {
  [Name in CommandName]: Field extends keyof (typeof TABLE)[Name] ? Name : never;
}[CommandName];
export type MainCommand = NamesWith<'inMain'>;
export type PageCommand = Exclude<CommandName, NamesWith<'inMain' | 'role' | 'chooses' | 'toggles'>>;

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
