import { flushSync } from 'react-dom';
import { zoomStep, zoomTo } from '../canvas/camera';
import { copyImage, saveShown } from '../convert/actions';
import { FILTER_ID } from '../gallery/gallery-bar';
import { ipc } from '../ipc';
import type { Actions } from '../state/commands';
import { selectNeighbour, useGallery } from '../state/gallery';
import { prefer } from '../state/preferences';
import { openDialog } from '../state/session';

const selectedId = (): number => useGallery.getState().selected!.id;

/** What each of the page's commands does. One runs only while it applies. */
export const ACTIONS: Actions = {
  export: () => openDialog('export'),
  'export-gallery': () => openDialog('export-gallery'),
  'save-as-ric': () => saveShown({ format: 'ric' }),
  reveal: () => ipc.revealFile(selectedId()),
  'copy-path': () => ipc.copyPath(selectedId()),
  'copy-image': copyImage,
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
