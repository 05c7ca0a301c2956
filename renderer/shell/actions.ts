import { flushSync } from 'react-dom';
import { backUp, deleteSelection, sendSelection } from '../brick/actions';
import { connectAndBrowse, withBrick } from '../brick/connecting';
import { playSelection } from '../brick/play-on-brick';
import { toggleShowing } from '../brick/show-on-brick';
import { copyImage, saveShown } from '../convert/actions';
import { FILTER_ID } from '../gallery/ids';
import { trashSelection } from '../gallery/rename-dialog';
import { animationOfSelection } from '../import/animate';
import { ipc } from '../ipc';
import { zoomStep, zoomTo } from '../state/camera';
import { runCommand, type Actions } from '../state/commands';
import { currentDraft, editedDocument } from '../state/editing';
import { takesText } from '../state/focus';
import { setLayout, useGallery } from '../state/gallery';
import { togglePlaying } from '../state/playback';
import { prefer } from '../state/preferences';
import { selectAll, selectNeighbour } from '../state/selection';
import { hasDialog, openDialog, openGuide, openNewFont } from '../state/dialogs';
import { TOOLS } from '../editor/tools/settings';
import { editorActions, withEditor } from './editor-loader';
import { stepBack } from './escape-key';
import { withSurroundings } from './late-parts-loader';

const selectedId = (): number => useGallery.getState().selected!.id;

function selectAllThatHasFocus(): void {
  const focused = document.activeElement!;
  if (focused instanceof HTMLInputElement && takesText(focused)) focused.select();
  else if (focused.matches('pre')) getSelection()?.selectAllChildren(focused);
  else if (hasDialog() || takesText(focused)) return;
  else if (currentDraft()) withEditor(({ selectEverything }) => selectEverything());
  else selectAll();
}

/** A dialog's fields and the filter have their own history; all else shares the picture's. */
function stepThroughHistory(way: 'undo' | 'redo'): unknown {
  const isOfPicture = currentDraft() && !hasDialog() && !document.activeElement?.matches('[type=search]');
  return isOfPicture ? withEditor((editor) => editor[way]()) : runCommand(`${way}-typing`);
}

function focusFilter(): void {
  flushSync(() => prefer({ galleryOpen: true }));
  const field = document.querySelector<HTMLInputElement>(`#${FILTER_ID}`);
  field?.focus();
  field?.select();
}

async function animateSelection(): Promise<void> {
  const made = await animationOfSelection();
  if (made) await withEditor(({ editNew }) => editNew(made.name, made.bytes));
}

/** What each of the page's commands does. One runs only while it applies. */
export const ACTIONS: Actions = {
  ...editorActions('new-picture', 'edit', 'stop-editing', 'save-as', 'erase', 'thinner', 'thicker'),
  ...editorActions('flip-across', 'flip-upright', 'rotate', 'invert', 'crop'),
  ...editorActions('swap-colours', 'mirror-across', 'mirror-upright', 'onion-skin'),
  ...editorActions('add-frame', 'duplicate-frame', 'delete-frame'),
  ...editorActions('previous-frame', 'next-frame', 'frame-earlier', 'frame-later'),
  ...editorActions(...TOOLS.map((tool) => `tool-${tool}` as const)),
  save: () => (currentDraft() ? withEditor(({ save }) => save()) : saveShown({ format: 'ric' })),
  undo: () => stepThroughHistory('undo'),
  redo: () => stepThroughHistory('redo'),
  resize: () => openDialog('resize'),
  export: () => openDialog(useGallery.getState().marked.size > 0 ? 'export-selection' : 'export'),
  'export-gallery': () => openDialog('export-gallery'),
  'save-as-ric': () => saveShown({ format: 'ric' }),
  animate: animateSelection,
  'new-font': openNewFont,
  print: () => openDialog('print'),
  rename: () => openDialog('rename'),
  trash: trashSelection,
  reveal: () => ipc.revealFile(selectedId()),
  'copy-path': () => ipc.copyPath(selectedId()),
  'select-all': selectAllThatHasFocus,
  'copy-image': copyImage,
  'focus-filter': () => withSurroundings(focusFilter),
  'zoom-in': () => zoomStep(1),
  'zoom-out': () => zoomStep(-1),
  'zoom-fit': () => zoomTo('fit'),
  'zoom-actual': () => zoomTo(1),
  'contact-sheet': () => setLayout(useGallery.getState().layout === 'overview' ? 'panes' : 'overview'),
  play: () =>
    editedDocument()?.kind === 'animation' ? withEditor((editor) => editor.togglePlaying()) : togglePlaying(),
  'step-back': stepBack,
  'next-file': () => selectNeighbour(1),
  'previous-file': () => selectNeighbour(-1),
  'connect-brick': connectAndBrowse,
  'disconnect-brick': () => ipc.disconnectBrick(),
  'browse-brick': () => ipc.openBrick(),
  'play-on-brick': playSelection,
  'back-up-brick': backUp,
  'send-to-brick': sendSelection,
  'delete-from-brick': deleteSelection,
  'show-on-brick': toggleShowing,
  'mirror-brick': () => withBrick(() => openDialog('mirror')),
  'show-guide': openGuide,
  'show-shortcuts': () => openDialog('shortcuts'),
  'show-about': () => openDialog('about'),
};
