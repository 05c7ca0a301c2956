import { GRID_ID } from '../gallery/ids';
import { COMMAND_NAMES, commandOn, ipc, IS_MAC, type CommandName } from '../ipc';
import { applies, runCommand } from '../state/commands';
import { currentDraft } from '../state/editing';
import { takesText } from '../state/focus';
import { hasDialog } from '../state/dialogs';
import { withSurroundings } from './late-parts-loader';

/** Keys with a modifier belong to the native menu. */
const PLAIN_KEYS = COMMAND_NAMES.flatMap(
  (name) => commandOn(name, IS_MAC).plainKeys?.map((key) => ({ key, name })) ?? [],
);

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
  ['input, .inspector *, .guide', BROWSING_KEYS],
  ['button', /^(Enter| )$/],
];

/** A click gives a control the focus without the user meaning to go on with it. Tab does mean that. */
let wasPointedAt = false;

export function listenToKeys(): void {
  window.addEventListener('pointerdown', forgetWhatWasPointedAt, { capture: true });
  window.addEventListener('keydown', passHome, { capture: true });
  window.addEventListener('keydown', runKey);
}

function forgetWhatWasPointedAt({ target }: Event): void {
  wasPointedAt = true;
  // Chromium keeps selected text when the click lands on something that cannot be selected.
  const isText = target instanceof Element && getComputedStyle(target).userSelect === 'text';
  if (!isText && !takesText(document.activeElement)) getSelection()?.removeAllRanges();
}

/** After opening something, arrows browse, wherever the focus was. */
export function releaseFocus(): void {
  const focused = document.activeElement;
  if (!hasDialog() && focused instanceof HTMLElement && focused.id !== GRID_ID) focused.blur();
}

/** Browsing keys go to the gallery, or while editing to the canvas. */
function passHome(event: KeyboardEvent): void {
  if (event.key === 'Tab') wasPointedAt = false;
  const target = event.target as HTMLElement;
  const isLoose = target === document.body || wasPointedAt;
  const selector = currentDraft() ? '.stage-canvas' : `#${GRID_ID}`;
  if (!isLoose || !event.isTrusted || target.matches(selector) || takesText(target) || hasDialog()) return;
  const isForMenu = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
  if (!BROWSING_KEYS.test(event.key) || isForMenu || keepsKey(target, event)) return;

  event.preventDefault();
  event.stopPropagation();
  withSurroundings(() => {
    const home = document.querySelector<HTMLElement>(selector);
    if (home) home.focus({ focusVisible: false });
    else target.blur();
    (home ?? document.body).dispatchEvent(new KeyboardEvent('keydown', event));
  });
}

/** A list that was clicked still moves along its way, and the canvas pans with Shift. */
function keepsKey(target: HTMLElement, { key, shiftKey }: KeyboardEvent): boolean {
  if (target.ariaOrientation === 'horizontal') return !/^(Enter| )$/.test(key);
  if (target.role === 'listbox') return !/^(ArrowLeft|ArrowRight| )$/.test(key);
  return target instanceof HTMLCanvasElement && shiftKey;
}

function runKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  // Brackets take AltGr on many keyboards, which Windows reports as Ctrl and Alt.
  const isAltGr = event.getModifierState('AltGraph');
  if (event.defaultPrevented || (event.altKey && !isAltGr) || hasDialog()) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const hasControl = (event.ctrlKey && !isAltGr) || event.metaKey;
  if (takesText(target) && key !== 'Escape' && !(hasControl && key !== 'a' && currentDraft())) return;
  if (
    !hasControl &&
    !wasPointedAt &&
    OWN_KEYS.some(([owner, keys]) => target.matches(owner) && keys.test(key))
  )
    return;

  const names = hasControl
    ? [CONTROL_KEYS[event.shiftKey ? key.toUpperCase() : key] ?? []].flat()
    : PLAIN_KEYS.filter((each) => each.key === key).map(({ name }) => name);
  if (names.length === 0) return;
  event.preventDefault();
  const name = names.find(applies);
  // A key that is held down must not empty a folder.
  if (
    name &&
    !(
      event.repeat &&
      commandOn(name, IS_MAC).plainKeys?.some((each) => /^(Delete|Escape| |[a-z])$/.test(each))
    )
  )
    runCommand(name);
}

export function listenToClipboard(): void {
  window.addEventListener('copy', ({ target }) => {
    if (!takesText(target) && !getSelection()?.toString()) runCommand('copy-image');
  });
  window.addEventListener('paste', (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void ipc.openFiles(files);
  });
}
