import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import {
  COMMAND_NAMES,
  commandOn,
  ipc,
  IS_MAC,
  isChecked,
  isMainCommand,
  spellKeys,
  type CommandName,
  type CommandOffer,
  type Condition,
  type PageCommand,
} from '../ipc';
import { isOnConnectedBrick, useBrick } from './brick';
import { isCloseEnoughForGrid, useCamera } from './camera';
import { shownPicture, useDocument, type Shown } from './display';
import { currentDraft, frameCount, useEditing } from './editing';
import { useFocus } from './focus';
import { useGallery } from './gallery';
import { isRushing, usePace } from './fast-stepping';
import { canPlay } from './playback';
import { prefer, usePreferences } from './preferences';
import { hasDialog, useSession } from './dialogs';
import { TOOLS, useTools } from '../editor/tools/settings';

export type Actions = Record<PageCommand, () => unknown>;

const gallery = useGallery.getState;
const hasPicture = (): boolean => shownPicture() !== undefined && !shownPicture()!.outdatedBy;
const hasCanvas = (): boolean => shownPicture() !== undefined && gallery().layout !== 'overview';
const isTyping = (): boolean => useFocus.getState().isTyping;
const isEditing = (): boolean => currentDraft() !== undefined;
const hasMarquee = (): boolean => currentDraft()?.history.present.marquee !== undefined;
const isEditable = (shown?: Shown): boolean =>
  shown !== undefined && ('scene' in shown || shown.mistake !== undefined);

/** Only typing goes on while a dialog is open. They are asked at every change of the stores below, so keep them quick. */
const CONDITIONS: Record<Condition, () => boolean> = {
  undoable: () => isTyping() || Boolean(currentDraft()?.history.past.length),
  redoable: () => isTyping() || Boolean(currentDraft()?.history.future.length),
  cuttable: () => isTyping() || hasMarquee(),
  editable: () => !isEditing() && gallery().layout !== 'overview' && isEditable(useDocument.getState().shown),
  editing: isEditing,
  'editing-frames': () => frameCount() > 0,
  'several-frames': () => frameCount() > 1,
  croppable: () => hasMarquee() && frameCount() > 0,
  savable: () => isEditing() || hasPicture(),
  'ric-copy': () => hasPicture() && (!isEditing() || currentDraft()!.item.kind === 'script'),
  browsing: () => gallery().title !== undefined && !isEditing(),
  'no-dialog': () => true,
  open: () => gallery().title !== undefined,
  files: () => gallery().visible.length > 0,
  picture: hasPicture,
  several: () => gallery().marked.size > 0,
  pictures: () => gallery().marked.size > 0 || hasPicture(),
  canvas: hasCanvas,
  'close-zoom': () => hasCanvas() && isCloseEnoughForGrid(useCamera.getState()),
  panes: () => gallery().title !== undefined && gallery().layout !== 'overview',
  'room-for-inspector': () => CONDITIONS.panes() && !useSession.getState().isGuideOpen,
  playable: () => (frameCount() > 0 ? frameCount() > 1 : canPlay()),
  'own-file': () => gallery().marked.size === 0 && gallery().selected?.onDisk === 'itself',
  'own-files': () => !isEditing() && gallery().visible.length > 0 && gallery().selected?.onDisk === 'itself',
  'file-on-disk': () => gallery().selected?.onDisk !== undefined,
  brick: () => useBrick.getState().info !== undefined,
  'no-brick': () => useBrick.getState().info === undefined,
  sendable: () => !isOnConnectedBrick(gallery().selected) && CONDITIONS.pictures(),
  showable: () => hasPicture() || useBrick.getState().isShowing,
  'on-brick': () => !isEditing() && isOnConnectedBrick(gallery().selected) && CONDITIONS.files(),
  'next-file': () => gallery().visible.length > 0 && gallery().visible.at(-1) !== gallery().selected,
  'previous-file': () => gallery().visible.length > 0 && gallery().visible[0] !== gallery().selected,
};
/** For the commands that have a tick. */
const MODES: Partial<Record<CommandName, () => boolean>> = {
  'contact-sheet': () => gallery().layout === 'overview',
  'show-on-brick': () => useBrick.getState().isShowing,
  'mirror-across': () => isEditing() && useTools.getState().mirrorsAcross,
  'mirror-upright': () => isEditing() && useTools.getState().mirrorsUpright,
  'onion-skin': () => isEditing() && useTools.getState().showsOnionSkin,
  ...Object.fromEntries(
    TOOLS.map((tool) => [`tool-${tool}`, () => isEditing() && useTools.getState().tool === tool]),
  ),
};
const STORES = [
  useGallery,
  useDocument,
  useSession,
  useCamera,
  useFocus,
  useBrick,
  useEditing,
  useTools,
  usePreferences,
  usePace,
];
const FOR_TYPING: readonly Condition[] = ['undoable', 'redoable', 'cuttable'];

const useOffer = create<CommandOffer>(() => ({ applicable: [], ticked: [] }));
let actions: Actions | undefined;

export function applies(name: CommandName): boolean {
  const { when } = commandOn(name, IS_MAC);
  return when === undefined || (hasDialog() ? FOR_TYPING.includes(when) && isTyping() : CONDITIONS[when]());
}

/** Takes the actions from the shell, which alone knows every feature, and keeps the menus told of what applies. */
export function provideCommands(provided: Actions): void {
  actions = provided;
  const update = (): void => {
    if (isRushing()) return;
    const offer = {
      applicable: COMMAND_NAMES.filter(applies),
      ticked: COMMAND_NAMES.filter(
        (name) => MODES[name]?.() ?? isChecked(commandOn(name, IS_MAC), usePreferences.getState()),
      ),
    };
    const last = useOffer.getState();
    if (shallow(offer.applicable, last.applicable) && shallow(offer.ticked, last.ticked)) return;
    useOffer.setState(offer);
    void ipc.offerCommands(offer);
  };
  for (const store of STORES) store.subscribe(update);
  update();
}

/** Does nothing if the command does not apply. */
export function runCommand(name: CommandName): void {
  if (!applies(name)) return;
  const { chooses, toggles } = commandOn(name, IS_MAC);
  if (chooses) prefer(chooses);
  else if (toggles) prefer({ [toggles]: !usePreferences.getState()[toggles] });
  else if (isMainCommand(name)) void ipc.runCommand(name);
  else actions?.[name as PageCommand]();
}

interface CommandProps {
  readonly label: string;
  readonly title: string;
  readonly pressed?: boolean;
  readonly disabled: boolean;
  readonly onClick: () => void;
}

/** All that an `IconButton` needs to stand for a command. */
export function useCommand(name: CommandName): CommandProps {
  const command = commandOn(name, IS_MAC);
  const label =
    command.tip ?? command.label.replace(/ [A-Z][a-z]/g, (word) => word.toLowerCase()).replace('…', '');
  const keys = command.plainKeys?.[0] ?? command.keys?.[0];
  // Behind a dialog it stays enabled, so that it can take the focus back.
  const disabled = useOffer(({ applicable }) => !applicable.includes(name) && !hasDialog());
  const checked = usePreferences((preferences) => isChecked(command, preferences));
  const isTicked = useOffer(({ ticked }) => ticked.includes(name));
  return {
    label,
    title: keys ? `${label} (${spellKeys(keys, IS_MAC).join('+')})` : label,
    pressed: command.ticks ? isTicked : checked && !disabled,
    disabled,
    onClick: () => runCommand(name),
  };
}
