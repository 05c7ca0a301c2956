import { flushSync } from 'react-dom';
import { zoomStep, zoomTo } from '../canvas/camera';
import { copyImage, saveShown } from '../convert/actions';
import { FILTER_ID } from '../gallery/gallery-bar';
import { ipc, type Command } from '../ipc';
import { shownPicture } from '../state/document';
import { selectNeighbour, useGallery } from '../state/gallery';
import { confirmBriefly } from '../state/notices';
import { prefer } from '../state/preferences';
import { openDialog } from '../state/session';

function withPicture(action: () => unknown): () => void {
  return () => void (shownPicture() ? action() : confirmBriefly('Select a picture first.'));
}

const COMMANDS: Record<Command, () => void> = {
  export: withPicture(() => openDialog('export')),
  'export-gallery': () =>
    useGallery.getState().visible.length > 0
      ? openDialog('export-gallery')
      : confirmBriefly('Open some files first.'),
  'save-as-ric': withPicture(() => saveShown({ format: 'ric' })),
  'copy-image': withPicture(copyImage),
  'focus-filter': () => {
    flushSync(() => prefer({ galleryOpen: true }));
    document.getElementById(FILTER_ID)?.focus();
  },
  'zoom-in': () => zoomStep(1),
  'zoom-out': () => zoomStep(-1),
  'zoom-fit': () => zoomTo('fit'),
  'zoom-actual': () => zoomTo(1),
  'next-file': () => selectNeighbour(1),
  'previous-file': () => selectNeighbour(-1),
  'show-shortcuts': () => openDialog('shortcuts'),
  'show-about': () => openDialog('about'),
};

export function runCommand(command: Command): void {
  COMMANDS[command]();
}

/** Keys without modifiers. Those with one belong to the native menu. */
const KEYS: Partial<Record<string, Command>> = {
  '+': 'zoom-in',
  '=': 'zoom-in',
  '-': 'zoom-out',
  '0': 'zoom-fit',
  '1': 'zoom-actual',
  '?': 'show-shortcuts',
  ArrowRight: 'next-file',
  ArrowLeft: 'previous-file',
};

function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.matches('input:not([type=radio], [type=checkbox], [type=range]), select')
  );
}

export function listenToKeys(): void {
  window.addEventListener('keydown', (event) => {
    const command = KEYS[event.key];
    const owners = event.key.startsWith('Arrow') ? 'dialog, input, .inspector' : 'dialog';
    const isTaken = event.defaultPrevented || isTyping(event) || (event.target as Element).closest(owners);
    if (!command || isTaken || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    runCommand(command);
  });
}

export function listenToClipboard(): void {
  window.addEventListener('copy', (event) => {
    if (!isTyping(event) && !getSelection()?.toString() && shownPicture()) runCommand('copy-image');
  });
  window.addEventListener('paste', (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void ipc.openFiles(files);
  });
}
