import { backUp, deleteSelection, sendSelection } from '../brick/actions';
import { connectAndBrowse, withBrick } from '../brick/connecting';
import { playSelection } from '../brick/play-on-brick';
import { openPlayers } from '../brick/players';
import { toggleShowing } from '../brick/show-on-brick';
import { copyImage, openExport, saveShown } from '../convert/actions';
import { trashSelection } from '../gallery/actions';
import { animationOfSelection } from '../import/animation-from-selection';
import { isEditorCommand, type EditorCommand, type PageCommand } from '../ipc';
import { frameCountOf } from '../model/draft';
import type { App } from '../state/commands';
import type { Dialog } from '../state/dialogs';
import { togglePlaying } from '../state/playback';
import { withEditor } from './editor-loader';
import { escape } from './escape-key';

type Action = (app: App) => unknown;

const opens =
  (dialog: Dialog): Action =>
  (app) =>
    app.dialogs.open(dialog);

function selectAll(app: App): void {
  if (app.selectAllText() || app.dialogs.isAnyOpen) return;
  if (app.editing.draft) withEditor(app, ({ run }) => run('select-all'));
  else app.gallery.selectAll();
}

/** A dialog's fields and the filter have their own history; all else shares the picture's. */
const stepThroughHistory =
  (way: 'undo' | 'redo'): Action =>
  (app) => {
    const isOfPicture = app.editing.draft && !app.dialogs.isAnyOpen && app.focus.state.name !== 'filter';
    return isOfPicture ? withEditor(app, ({ run }) => run(way)) : app.commands.run(`${way}-typing`);
  };

async function animateSelection(app: App): Promise<void> {
  const made = await animationOfSelection(app);
  if (made) await withEditor(app, ({ editNew }) => editNew(made));
}

const ACTIONS: Record<PageCommand, Action> = {
  save: (app) =>
    app.editing.draft ? withEditor(app, ({ run }) => run('save')) : saveShown(app, { format: 'ric' }),
  undo: stepThroughHistory('undo'),
  redo: stepThroughHistory('redo'),
  export: (app) => openExport(app, app.gallery.state.marked.size > 0 ? 'export-selection' : 'export'),
  'export-gallery': (app) => openExport(app, 'export-gallery'),
  'save-as-ric': (app) => saveShown(app, { format: 'ric' }),
  animate: animateSelection,
  'new-font': ({ dialogs }) => dialogs.openFont(),
  print: opens({ name: 'print' }),
  rename: opens({ name: 'rename' }),
  trash: trashSelection,
  reveal: ({ ipc, gallery }) => ipc.revealFile(gallery.state.selected!.id),
  'copy-path': ({ ipc, gallery }) => ipc.copyPath(gallery.state.selected!.id),
  'select-all': selectAll,
  'copy-image': copyImage,
  'focus-filter'({ preferences, moveFocus }) {
    preferences.choose({ galleryOpen: true });
    moveFocus('filter');
  },
  'zoom-in': ({ camera }) => camera.zoomStep(1),
  'zoom-out': ({ camera }) => camera.zoomStep(-1),
  'zoom-fit': ({ camera }) => camera.zoomTo('fit'),
  'zoom-actual': ({ camera }) => camera.zoomTo(1),
  'toggle-overview': ({ gallery }) =>
    gallery.setLayout(gallery.state.layout === 'overview' ? 'panes' : 'overview'),
  play: (app) =>
    frameCountOf(app.editing.draft) > 0 ? withEditor(app, ({ run }) => run('play')) : togglePlaying(app),
  escape,
  'next-file': ({ gallery }) => gallery.selectNeighbour(1),
  'previous-file': ({ gallery }) => gallery.selectNeighbour(-1),
  'connect-brick': connectAndBrowse,
  'disconnect-brick': ({ ipc }) => ipc.disconnectBrick(),
  'browse-brick': ({ ipc }) => ipc.openBrick(),
  'list-players': openPlayers,
  'play-on-brick': playSelection,
  'back-up-brick': backUp,
  'send-to-brick': sendSelection,
  'delete-from-brick': deleteSelection,
  'show-on-brick': toggleShowing,
  'mirror-brick': (app) => withBrick(app, () => app.dialogs.open({ name: 'mirror' })),
  'show-guide': ({ inspector }) => inspector.showGuide(true),
  'show-shortcuts': opens({ name: 'shortcuts' }),
  'show-about': opens({ name: 'about' }),
};

/** Does what a command says. `Commands` has already checked that it applies. */
export function perform(app: App, name: PageCommand | EditorCommand): unknown {
  return isEditorCommand(name) ? withEditor(app, ({ run }) => run(name)) : ACTIONS[name](app);
}
