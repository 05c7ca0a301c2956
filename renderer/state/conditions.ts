// What each `when` of the command table means. All are asked at every change of the state, so keep them quick.
import type { Condition } from '../ipc';
import { frameCountOf } from '../model/draft';
import { canPlay } from './playback';
import type { Stores } from './stores';

type Test = (app: Stores) => boolean;

const hasPicture: Test = ({ display: { picture } }) => picture !== undefined && !picture.outdatedBy;
const isOverview: Test = ({ gallery }) => gallery.state.layout === 'overview';
const hasCanvas: Test = (app) => app.display.picture !== undefined && !isOverview(app);
const isTyping: Test = ({ focus }) => focus.state.isTyping;
const isEditing: Test = ({ editing }) => editing.draft !== undefined;
const hasMarquee: Test = ({ editing }) => editing.draft?.history.present.marquee !== undefined;
const isOpen: Test = ({ gallery }) => gallery.state.title !== undefined;
const hasFiles: Test = ({ gallery }) => gallery.state.visible.length > 0;
const hasSeveral: Test = ({ gallery }) => gallery.state.marked.size > 0;
const hasPictures: Test = (app) => hasSeveral(app) || hasPicture(app);
const hasPanes: Test = (app) => isOpen(app) && !isOverview(app);
const isOwnFile: Test = ({ gallery }) => gallery.state.selected?.onDisk === 'itself';
const isOnBrick: Test = ({ brick, gallery }) => brick.holds(gallery.state.selected);
const canBeEdited: Test = ({ display }) => {
  const { shown } = display.state;
  return shown !== undefined && ('scene' in shown || shown.mistake !== undefined);
};
const isEditable: Test = (app) => !isEditing(app) && !isOverview(app) && canBeEdited(app);
const frameCount = ({ editing }: Stores): number => frameCountOf(editing.draft);

const CONDITIONS: Record<Condition, Test> = {
  undoable: (app) => isTyping(app) || Boolean(app.editing.draft?.history.past.length),
  redoable: (app) => isTyping(app) || Boolean(app.editing.draft?.history.future.length),
  cuttable: (app) => isTyping(app) || hasMarquee(app),
  editable: isEditable,
  editing: isEditing,
  // On a picture that is only being viewed, these two open the editor first.
  drawing: (app) => isEditing(app) || isEditable(app),
  'several-frames': (app) =>
    frameCount(app) > 1 || (isEditable(app) && app.display.picture?.facts.frameTimes !== undefined),
  selection: hasMarquee,
  'selection-in-frames': (app) => hasMarquee(app) && frameCount(app) > 1,
  croppable: (app) => hasMarquee(app) && frameCount(app) > 0,
  savable: (app) => isEditing(app) || hasPicture(app),
  'ric-copy': (app) => hasPicture(app) && (app.editing.draft?.item.kind ?? 'script') === 'script',
  browsing: (app) => isOpen(app) && !isEditing(app),
  'no-dialog': () => true,
  open: isOpen,
  files: hasFiles,
  picture: hasPicture,
  several: hasSeveral,
  pictures: hasPictures,
  canvas: hasCanvas,
  'close-zoom': (app) => hasCanvas(app) && app.camera.isCloseEnoughForGrid,
  panes: hasPanes,
  'inspector-fits': (app) => hasPanes(app) && !app.inspector.state.isGuideOpen,
  playable: (app) => (frameCount(app) > 0 ? frameCount(app) > 1 : canPlay(app)),
  'own-file': (app) => !hasSeveral(app) && isOwnFile(app),
  'own-files': (app) => !isEditing(app) && hasFiles(app) && isOwnFile(app),
  'file-on-disk': ({ gallery }) => gallery.state.selected?.onDisk !== undefined,
  brick: ({ brick }) => brick.state.info !== undefined,
  'no-brick': ({ brick }) => brick.state.info === undefined,
  sendable: (app) => !isOnBrick(app) && hasPictures(app),
  showable: (app) => hasPicture(app) || app.brick.state.isShowing,
  'on-brick': (app) => !isEditing(app) && isOnBrick(app) && hasFiles(app),
  'next-file': (app) => hasFiles(app) && app.gallery.state.visible.at(-1) !== app.gallery.state.selected,
  'previous-file': (app) => hasFiles(app) && app.gallery.state.visible[0] !== app.gallery.state.selected,
};

const FOR_TYPING: readonly Condition[] = ['undoable', 'redoable', 'cuttable'];

/** Only typing goes on while a dialog is open. */
export function conditionHolds(app: Stores, when: Condition): boolean {
  return app.dialogs.isAnyOpen ? FOR_TYPING.includes(when) && isTyping(app) : CONDITIONS[when](app);
}
