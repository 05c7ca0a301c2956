// What each of the editor's commands does.
import { hasInk, inkBounds, reframe } from 'ric-core';
import { centredOn, flipAcross, flipUpright, handlesOf, inverted, turnRight } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import type { CommandName } from '../ipc';
import { frameCountOf } from '../model/draft';
import type { EditorApi } from '../state/editing';
import type { Editor } from './context';
import { newPicture, startEditing } from './draft/opening';
import { whyNoFrames } from './draft/content';
import { presentTarget } from './draft/paint-target';
import { leave, liftsPenQuietly, save, saveAs } from './draft/saving';
import { FRAME_ACTIONS } from './frames/actions';
import { removeCurrentLetter } from './letters/actions';
import { removeRecord, selectedRecord } from './records/actions';
import type { ToolName } from './settings';
import { LARGEST_BRUSH } from './tools/options';
import { clearMarquee, crop, moveFloating, pickedUp, selectEverything, transform } from './tools/selection';
import { TOOL_NAMES, toolNamed } from './tools/tool-list';
import { centreLines, finishText, moveText, openText, restyleText } from './tools/typing';

type Name = Parameters<EditorApi['run']>[0];

/** The commands that switch a setting on and off. */
const SWITCHES = {
  'mirror-across': 'mirrorsAcross',
  'mirror-upright': 'mirrorsUpright',
  'onion-skin': 'showsOnionSkin',
} as const;

const ACTIONS: Record<
  Exclude<Name, `tool-${string}` | keyof typeof SWITCHES>,
  (editor: Editor) => unknown
> = {
  'new-picture': newPicture,
  edit: startEditing,
  'stop-editing': (editor) => leave(editor, true),
  save,
  'save-as': saveAs,
  undo: ({ runner }) => runner.dispatch({ type: 'undo' }),
  redo: ({ runner }) => runner.dispatch({ type: 'redo' }),
  'select-all': selectEverything,
  erase,
  thinner: (editor) => stepSize(editor, -1),
  thicker: (editor) => stepSize(editor, 1),
  'swap-colours': (editor) => restyleText(editor, { isBlack: !editor.settings.state.isBlack }),
  'flip-across': (editor) => transform(editor, flipAcross),
  'flip-upright': (editor) => transform(editor, flipUpright),
  rotate: (editor) => transform(editor, turnRight),
  invert: (editor) => transform(editor, inverted),
  crop,
  centre,
  resize: (editor) =>
    frameCountOf(editor.editing.draft) > 0 ? editor.dialogs.open({ name: 'resize' }) : tellNoFrames(editor),
  ...FRAME_ACTIONS,
};

const toolOf = (name: CommandName): ToolName | undefined =>
  TOOL_NAMES.find((tool) => name === `tool-${tool}`);
const isSwitch = (name: CommandName): name is keyof typeof SWITCHES => name in SWITCHES;

export function runAction(editor: Editor, name: Name): unknown {
  const { settings } = editor;
  if (!editor.editing.draft && name !== 'edit' && name !== 'new-picture') return openAndRun(editor, name);
  if (!liftsPenQuietly(editor)) return undefined;
  const tool = toolOf(name);
  if (tool) return chooseTool(editor, tool);
  if (isSwitch(name)) return settings.put({ [SWITCHES[name]]: !settings.state[SWITCHES[name]] });
  return ACTIONS[name as keyof typeof ACTIONS](editor);
}

/** For a drawing or animating command on a picture that is only being viewed. */
async function openAndRun(editor: Editor, name: Name): Promise<void> {
  await startEditing(editor);
  await editor.editing.until(({ draft }) => draft?.history.present.content.fault !== 'uncompiled');
  if (!editor.editing.draft) return;
  if (editor.commands.applies(name)) runAction(editor, name);
  else if (frameCountOf(editor.editing.draft) === 0) tellNoFrames(editor);
}

function tellNoFrames({ notices, runner }: Editor): void {
  notices.tell(whyNoFrames(runner.present.content.document));
}

export function isTicked({ settings: { state } }: Editor, name: CommandName): boolean {
  return isSwitch(name) ? state[SWITCHES[name]] : name === `tool-${state.tool}`;
}

export function escape(editor: Editor): boolean {
  const { runner, playback } = editor;
  if (openText(editor)) finishText(editor);
  else if (runner.present.marquee) runner.moveTo();
  else if (playback.isPlaying) playback.stop();
  // No letter leads out of the Text tool.
  else if (editor.settings.state.tool === 'text') chooseTool(editor, 'pencil');
  else return false;
  return true;
}

/** Moves the selection's ink to the middle of the picture. A text that is being typed stays open. */
function centre(editor: Editor): void {
  const open = openText(editor);
  if (open) centreLines(editor, open);
  const floating = openText(editor) ?? pickedUp(editor);
  const ink = reframe(
    floating.pixels,
    hasInk(floating.pixels) ? inkBounds(floating.pixels) : floating.pixels,
  );
  const centred = centredOn(ink, presentTarget(editor).outline);
  const by = { x: centred.left - ink.left, y: centred.bottom - ink.bottom };
  (floating.typing ? moveText : moveFloating)(editor, floating, by);
  editor.moveFocus(floating.typing ? 'text' : 'canvas');
}

function chooseTool(editor: Editor, tool: ToolName): void {
  if (tool === editor.settings.state.tool) return;
  editor.settings.put({ tool });
  editor.runner.moveTo(toolNamed(tool).keeps?.(editor));
}

function stepSize(editor: Editor, step: 1 | -1): void {
  const { settings } = editor;
  const { stepSize: ownWay, tip = 'penSize' } = toolNamed(settings.state.tool);
  if (ownWay) ownWay(editor, step);
  else settings.put({ [tip]: clamp(settings.state[tip] + step, 1, LARGEST_BRUSH) });
}

/** Delete takes the selected pixels, or else whatever is selected in the list that has the focus. */
function erase(editor: Editor): void {
  const { runner, focus, editing } = editor;
  const { marquee, content, current } = runner.present;
  const record = selectedRecord(editor);
  if (marquee) clearMarquee(editor);
  else if (focus.state.name === 'strip') {
    const isAnimated = frameCountOf(editing.draft) > 1;
    if (isAnimated) FRAME_ACTIONS['delete-frame'](editor);
    else if (content.document.kind === 'font') removeCurrentLetter(editor);
    // The key may have been meant for pixels.
    if (runner.present.content !== content)
      editor.notices.confirm(
        `${isAnimated ? `Frame ${current + 1}` : 'The letter'} was deleted. Undo brings it back.`,
      );
  }
  // A sprite or varmap cannot be seen on the canvas, so it is deleted only from the list.
  else if (
    record !== undefined &&
    (focus.state.name === 'records' || handlesOf(runner.file, record).length > 0)
  )
    removeRecord(editor, record);
}
