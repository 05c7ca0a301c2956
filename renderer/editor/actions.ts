// What each of the editor's commands does.
import { flipAcross, flipUpright, handlesOf, inverted, turnRight } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import type { CommandName } from '../ipc';
import { frameCountOf } from '../model/draft';
import type { EditorApi } from '../state/editing';
import type { Editor } from './context';
import { newPicture, startEditing } from './draft/opening';
import { leave, save, saveAs } from './draft/saving';
import { FRAME_ACTIONS } from './frames/actions';
import { removeCurrentLetter } from './letters/actions';
import { removeRecord, selectedRecord } from './records/actions';
import type { ToolName } from './settings';
import { LARGEST_BRUSH } from './tools/options';
import { clearMarquee, crop, selectEverything, transform } from './tools/selection';
import { TOOL_NAMES, toolNamed } from './tools/tool-list';
import { restyleText } from './tools/typing';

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
  resize: ({ dialogs }) => dialogs.open({ name: 'resize' }),
  ...FRAME_ACTIONS,
};

const toolOf = (name: CommandName): ToolName | undefined =>
  TOOL_NAMES.find((tool) => name === `tool-${tool}`);
const isSwitch = (name: CommandName): name is keyof typeof SWITCHES => name in SWITCHES;

export function runAction(editor: Editor, name: Name): unknown {
  const { settings } = editor;
  editor.pen.release();
  const tool = toolOf(name);
  if (tool) return chooseTool(editor, tool);
  if (isSwitch(name)) return settings.put({ [SWITCHES[name]]: !settings.state[SWITCHES[name]] });
  return ACTIONS[name as keyof typeof ACTIONS](editor);
}

export function isTicked({ settings: { state } }: Editor, name: CommandName): boolean {
  return isSwitch(name) ? state[SWITCHES[name]] : name === `tool-${state.tool}`;
}

export function escape({ runner, playback }: Editor): boolean {
  if (runner.present.marquee) runner.moveTo();
  else if (playback.isPlaying) playback.stop();
  else return false;
  return true;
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
    (isAnimated ? FRAME_ACTIONS['delete-frame'] : removeCurrentLetter)(editor);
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
