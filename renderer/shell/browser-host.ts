// The real things behind `Host`: the preload's bridge, workers, the clipboard and the focus.
import { flushSync } from 'react-dom';
import type { Ipc } from '../ipc';
import { listInstalledFonts } from '../model/installed-fonts';
import type { App } from '../state/commands';
import type { FocusName, Host } from '../state/host';
import type { WorkerName } from '../workers/threads';
import type { LateParts } from './late-parts-loader';

// The bundler finds a worker only by this very spelling.
const WORKERS: Record<WorkerName, () => Worker> = {
  converter: () => new Worker(new URL('../workers/converter.worker.ts', import.meta.url), { type: 'module' }),
  importer: () => new Worker(new URL('../workers/importer.worker.ts', import.meta.url), { type: 'module' }),
  scenes: () => new Worker(new URL('../workers/scenes.worker.ts', import.meta.url), { type: 'module' }),
  thumbnails: () =>
    new Worker(new URL('../workers/thumbnails.worker.ts', import.meta.url), { type: 'module' }),
};

export function browserHost(lateParts: LateParts): Host {
  return {
    ipc: (globalThis as unknown as { ric: Ipc }).ric,
    startThread: (name) => WORKERS[name](),
    copyText: (text) => navigator.clipboard.writeText(text),
    copyPng(bytes) {
      const png = new Blob([new Uint8Array(bytes)], { type: 'image/png' });
      return navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    },
    moveFocus(name) {
      const focused = document.activeElement;
      if (name) lateParts.whenLoaded(() => focusOn(name));
      else if (focused instanceof HTMLElement && focusNameOf(focused) !== 'files') focused.blur();
    },
    selectAllText() {
      const focused = document.activeElement!;
      if (focused instanceof HTMLInputElement && takesText(focused)) focused.select();
      else if (focused.matches('pre')) getSelection()?.selectAllChildren(focused);
      else return takesText(focused);
      return true;
    },
    deselectText() {
      const hasText = Boolean(getSelection()?.toString());
      if (hasText) getSelection()!.removeAllRanges();
      return hasText;
    },
    installedFonts: listInstalledFonts,
    prefersReducedMotion: () => matchMedia('(prefers-reduced-motion: reduce)').matches,
    windowWidth: () => innerWidth,
  };
}

export function reportFocus({ focus }: App): void {
  window.addEventListener('focusin', ({ target }) =>
    focus.put({ name: focusNameOf(target), isTyping: takesText(target) }),
  );
  window.addEventListener('focusout', () => focus.put({ name: undefined, isTyping: false }));
}

/** Seen from outside, the focus in the source editor is on the host of its shadow tree. */
export function takesText(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLElement &&
    (target.shadowRoot !== null ||
      target.matches('textarea, input:not([type=radio], [type=checkbox], [type=range])'))
  );
}

export function focusNameOf(target: EventTarget | null): FocusName | undefined {
  return target instanceof HTMLElement ? (target.dataset.focus as FocusName | undefined) : undefined;
}

export function controlNamed(name: FocusName): HTMLElement | null {
  return document.querySelector(`[data-focus=${name}]`);
}

function focusOn(name: FocusName): void {
  // The action may have only just asked for the control to be shown.
  if (!controlNamed(name)) flushSync(() => undefined);
  const control = controlNamed(name);
  control?.focus(name === 'canvas' ? { focusVisible: false } : undefined);
  if (name === 'filter') (control as HTMLInputElement | null)?.select();
}
