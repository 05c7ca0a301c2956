// Decides whether a key is for the focused control, for browsing, or for a command.
import { commandOn, IS_MAC, type CommandName } from '../ipc';
import type { App } from '../state/commands';
import type { LateParts } from './late-parts-loader';
import { controlNamed, focusNameOf, takesText } from './browser-host';
import { commandForKey, commandsOfKey, isForText } from './plain-keys';

/** Chromium would answer these itself, before the menu could. A capital has Shift. */
const CONTROL_KEYS: Partial<Record<string, CommandName>> = {
  a: 'select-all',
  z: 'undo',
  Z: 'redo',
  y: 'redo',
};

const BROWSING_KEYS = /^(Arrow\w+|Home|End|PageUp|PageDown|Enter| )$/;

/** The keys that a control has a use for, once it has been reached by Tab. */
const OWN_KEYS: readonly (readonly [selector: string, keys: RegExp])[] = [
  ['select', /^(?!Escape$|F\d|Delete$)/],
  ['input, .side-pane.inspector *, .guide', BROWSING_KEYS],
  ['button', /^(Enter| )$/],
];

export function listenToKeys(app: App, lateParts: LateParts): void {
  // A click gives a control the focus without the user meaning to go on with it. Tab does mean that.
  let wasClicked = false;
  const onPointerDown = ({ target }: Event): void => {
    wasClicked = true;
    // Chromium keeps selected text when the click lands on something that cannot be selected.
    const isText = target instanceof Element && getComputedStyle(target).userSelect === 'text';
    if (!isText && !takesText(document.activeElement)) getSelection()?.removeAllRanges();
  };
  const beforeControls = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') wasClicked = false;
    const isButtonsKey = event.key === ' ' && !wasClicked && event.target instanceof HTMLButtonElement;
    if (!isButtonsKey && returnToText(app, event)) return;
    if (event.target === document.body || wasClicked) redirectBrowsingKey(app, lateParts, event);
  };
  window.addEventListener('pointerdown', onPointerDown, { capture: true });
  window.addEventListener('keydown', beforeControls, { capture: true });
  window.addEventListener('keydown', (event) => runKey(app, event, wasClicked));
}

/** Moving the focus during `keydown` makes the letter land in the text's field. */
function returnToText(app: App, event: KeyboardEvent): boolean {
  const { key, target, ctrlKey, metaKey } = event;
  if (ctrlKey || metaKey || takesText(target) || app.dialogs.isAnyOpen || !isForText(app, key)) return false;
  event.stopImmediatePropagation();
  app.moveFocus('text');
  return true;
}

/** Browsing keys go to the gallery, or while editing to the canvas. */
function redirectBrowsingKey({ editing, dialogs }: App, lateParts: LateParts, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const name = editing.draft ? 'canvas' : 'files';
  if (!event.isTrusted || focusNameOf(target) === name || takesText(target) || dialogs.isAnyOpen) return;
  const isForMenu = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
  if (!BROWSING_KEYS.test(event.key) || isForMenu || keepsKey(target, event)) return;

  event.preventDefault();
  event.stopPropagation();
  lateParts.whenLoaded(() => {
    const control = controlNamed(name);
    if (control) control.focus({ focusVisible: false });
    else target.blur();
    (control ?? document.body).dispatchEvent(new KeyboardEvent('keydown', event));
  });
}

/** A list that was clicked still moves along its way, and the canvas pans with Shift. */
function keepsKey(target: HTMLElement, { key, shiftKey }: KeyboardEvent): boolean {
  if (target.ariaOrientation === 'horizontal') return !/^(Enter| )$/.test(key);
  if (target.role === 'listbox') return !/^(ArrowLeft|ArrowRight| )$/.test(key);
  return target.dataset.focus === 'canvas' && shiftKey;
}

function runKey(app: App, event: KeyboardEvent, wasClicked: boolean): void {
  const target = event.target as HTMLElement;
  // Brackets take AltGr on many keyboards, which Windows reports as Ctrl and Alt.
  const isAltGr = event.getModifierState('AltGraph');
  if (event.defaultPrevented || (event.altKey && !isAltGr) || app.dialogs.isAnyOpen) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const hasControl = (event.ctrlKey && !isAltGr) || event.metaKey;
  if (takesText(target) && key !== 'Escape' && !(hasControl && key !== 'a' && app.editing.draft)) return;
  if (!hasControl && !wasClicked && OWN_KEYS.some(([owner, keys]) => target.matches(owner) && keys.test(key)))
    return;

  const name = hasControl ? CONTROL_KEYS[event.shiftKey ? key.toUpperCase() : key] : commandForKey(app, key);
  if (name ?? (!hasControl && commandsOfKey(key).length > 0)) event.preventDefault();
  if (name && !(event.repeat && actsOncePerPress(name))) app.commands.run(name);
}

/** A key that is held down must not empty a folder. */
function actsOncePerPress(name: CommandName): boolean | undefined {
  return commandOn(name, IS_MAC).plainKeys?.some((key) => /^(Delete|Escape| |[a-z])$/.test(key));
}

export function listenToClipboard({ commands, ipc }: App): void {
  window.addEventListener('copy', ({ target }) => {
    if (!takesText(target) && !getSelection()?.toString()) commands.run('copy-image');
  });
  window.addEventListener('paste', (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void ipc.openFiles(files);
  });
}
