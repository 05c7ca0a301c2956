// What a person, the clock or another program may do next, each with what it may change.
import { isDeepStrictEqual as isSame } from 'node:util';
import { EMPTY_RECT, reframe, union, type Point, type Rect } from 'ric-core';
import { toScript } from 'ric-core/script';
import { typeSource } from '../../../renderer/editor/source/actions';
import { typeText } from '../../../renderer/editor/tools/typing';
import { COMMAND_NAMES, type CommandName } from '../../../renderer/ipc';
import { commandForKey } from '../../../renderer/shell/plain-keys';
import { textIn } from '../window/editor';
import type { MemoryDisk } from '../window/memory-disk';
import type { Model, Outcome } from './model';
import { checkComments, checkFrames, demand, FRAME_COMMANDS } from './rules';
import { compiled, hasMistake, holds } from './sight';
import { around, copiesIn, EVERYWHERE, isIn, targetsIn } from './targets';

type Step = (model: Model) => Promise<unknown> | undefined;

const TOOLS = ['pencil', 'eraser', 'line', 'rectangle', 'ellipse', 'fill', 'record-handles'];
const SETTINGS = ['thicker', 'thinner', 'swap-colours', 'mirror-across'];
const TRANSFORMS = ['flip-across', 'flip-upright', 'rotate', 'invert', 'centre'];

const toolOf = ({ w }: Model) => w.editor.settings.state.tool;
const spelt = ({ x, y }: Point) => `${x},${y}`;

/** One of the commands that apply now. */
function command(
  model: Model,
  names: string[],
  then: (name: string, run: () => Promise<void>) => Promise<unknown>,
) {
  const { w, dice } = model;
  const usable = COMMAND_NAMES.filter((name) => names.includes(name) && w.app.commands.applies(name));
  const name: CommandName | undefined = usable.length > 0 ? dice.pick(usable) : undefined;
  return name && then(name, () => w.run(name));
}

/** Mostly on what is drawn. */
function somePoint({ dice, sight }: Model, marquee?: Rect): Point {
  const { document } = sight;
  const areas = document.kind === 'records' ? copiesIn(sight).map(({ area }) => area) : [];
  if (document.kind === 'animation') areas.push(document.frames[0].bitmap);
  if (document.kind === 'font') areas.push(document.letters[0].bitmap);
  const anywhere: Rect = { left: -1, bottom: -1, width: 24, height: 18 };
  const area =
    marquee && !dice.oneIn(4) ? marquee : areas.length > 0 && !dice.oneIn(5) ? dice.pick(areas) : anywhere;
  return { x: area.left + dice.below(area.width), y: area.bottom + dice.below(area.height) };
}

function reachTo(model: Model, at: Point) {
  const { tool, penSize, eraserSize, mirrorsAcross } = model.w.editor.settings.state;
  if (tool === 'select' || tool === 'text') return model.reach;
  const tip = around(at, tool === 'eraser' ? eraserSize : penSize);
  return (model.reach = tool === 'fill' || mirrorsAcross ? EVERYWHERE : union(model.reach, tip));
}

const press: Step = (model) => {
  const { w, dice, sight } = model;
  const [at, tool, isRightButton] = [somePoint(model, sight.marquee), toolOf(model), dice.oneIn(4)];
  const isInMarquee = sight.marquee && isIn(sight.marquee, at);
  if (sight.marquee) model.aim();
  const [held, pressed] = [sight.marquee ? model.targets : [], targetsIn(sight, at)];
  if (tool === 'record-handles')
    model.targets = sight.file.ops.map((_, index) => ({ kind: 'record', index }));
  // A press may take hold of the text, finish it, or begin the next.
  else if (tool === 'text') model.targets = [...held, ...pressed];
  else model.targets = tool === 'select' && isInMarquee ? held : pressed;
  model.reach = (isInMarquee && sight.marquee) || EMPTY_RECT;
  return model.step(
    `press ${spelt(at)}${isRightButton ? ' right' : ''}`,
    () => w.act(() => w.editor.pen.press({ at, isRightButton, reach: 1 })),
    (outcome) => {
      model.keepsToTarget(outcome, reachTo(model, at));
      const { document, canvas } = outcome.after;
      if (tool !== 'pencil' || document.kind !== 'animation' || !canvas.contains(at.x, at.y)) return;
      const isBlack = w.editor.settings.state.isBlack !== isRightButton;
      demand(
        canvas.get(at.x, at.y) === isBlack || hasMistake(sight),
        'The pencil paints where it is pressed',
      );
    },
  );
};

/** Takes hold of the marquee's top right corner, to scale what it holds. */
const pullHandle: Step = (model) => {
  const { w, sight } = model;
  const { left, bottom, width, height } = (model.reach = sight.marquee!);
  const at = { x: left + width, y: bottom + height };
  model.aim();
  return model.step(
    'press the handle',
    () => w.act(() => w.editor.pen.press({ at, spot: at, isRightButton: false, reach: 1 })),
    (outcome) => model.keepsToTarget(outcome, model.reach),
  );
};

const move: Step = (model) => {
  const { w } = model;
  const to = somePoint(model);
  return model.step(
    `move ${spelt(to)}`,
    () => w.act(() => w.editor.pen.move([to], false)),
    (outcome) => model.keepsToTarget(outcome, reachTo(model, to)),
  );
};

const release: Step = (model) => model.look('release', () => model.w.act(() => model.w.editor.pen.release()));

/** An edit of the selected pixels, or else of all. */
function editPixels(model: Model, words: string, action: () => Promise<unknown>) {
  // A command lifts the pen first, and what follows is a new edit.
  if (model.sight.isPenDown && !model.sight.marquee) model.targets = [];
  const held = model.sight.isPenDown ? targetsIn(model.sight) : [];
  const reach = model.aim();
  model.targets = [...model.targets, ...held];
  if (words === 'put-on-all-frames') model.targets = [{ kind: 'every-frame' }];
  return model.step(words, action, (outcome) => {
    model.keepsToTarget(outcome, held.length > 0 ? EVERYWHERE : reach);
    if (words === 'put-on-all-frames') model.startAfresh();
  });
}

const transform: Step = (model) =>
  command(
    model,
    [...TRANSFORMS, ...(model.sight.marquee ? ['erase', 'put-on-all-frames'] : [])],
    (name, run) =>
      // With the pen down, the marquee may be gone by then, and Delete would take a record.
      name === 'erase' && model.sight.isPenDown ? release(model)! : editPixels(model, name, run),
  );

const nudge: Step = (model) => {
  const { w, dice } = model;
  const by = dice.pick([
    { x: 1, y: 0 },
    { x: 0, y: -1 },
    { x: -8, y: 0 },
  ]);
  return editPixels(model, `arrow ${spelt(by)}`, () => w.act(() => w.editor.pen.step(by, false)));
};

const type: Step = (model) => {
  const text = model.dice.pick(['H', 'Hi', 'o', '']);
  return editPixels(model, `type “${text}”`, () => model.w.act(() => typeText(model.w.editor, text)));
};

const chooseTool: Step = (model) => {
  const tool = model.dice.weighted([
    [3, 'select'],
    [2, 'text'],
    [4, model.dice.pick(TOOLS)],
  ]);
  return command(model, [`tool-${tool}`], (name, run) => model.look(name, run));
};

/** Open text takes the new setting. */
const changeSetting: Step = (model) =>
  command(model, SETTINGS, (name, run) =>
    toolOf(model) === 'text' && model.sight.marquee ? editPixels(model, name, run) : model.look(name, run),
  );

const selectAll: Step = (model) =>
  command(model, ['select-all'], (name, run) =>
    model.look(name, run, ({ after }) => after.isPenDown || model.startAfresh()),
  );

const pressKey: Step = (model) => {
  const key = model.dice.pick(['Escape', ' ', ' ', '.', ',']);
  return commandForKey(model.w.app, key) && model.look(`key “${key}”`, () => model.w.key(key));
};

const wait: Step = (model) => {
  const ms = model.dice.pick([120, 160, 320]);
  return model.look(`wait ${ms}`, () => model.w.wait(ms));
};

const goElsewhere: Step = (model) => {
  const { w, dice, sight } = model;
  const { controls, display } = w.app;
  const { document, file } = sight;
  const go = (words: string, action: () => unknown) => model.look(words, () => w.act(action));
  if (dice.oneIn(8))
    return command(model, ['view-picture', 'view-screen'], (name, run) => model.look(name, run));
  if (dice.oneIn(document.kind === 'records' ? 2 : 5)) {
    const index = dice.oneIn(5) ? undefined : dice.below(file.ops.length || 1);
    return go(`select record ${index}`, () => controls.selectRecord(index));
  }
  if (document.kind === 'animation')
    return command(model, ['next-frame', 'previous-frame', 'play'], (name, run) => model.look(name, run));
  if (document.kind === 'font') {
    const { code } = dice.pick(document.letters);
    return go(`letter ${code}`, () => w.editor.runner.moveTo({ current: code }));
  }
  const picture = display.picture!;
  if (picture.facts.font) {
    const text = dice.pick(['A', 'BA', 'CAB']);
    return go(`sample text ${text}`, () => controls.changeInputs(picture, { text }));
  }
  const { parameters } = picture.facts.nature;
  if (parameters.length === 0) return undefined;
  if (dice.oneIn(3)) return command(model, ['play'], (name, run) => model.look(name, run));
  const { index, min, max } = dice.pick(parameters);
  const value = min + dice.below(Math.min(max - min, 50) + 1);
  return go(`parameter ${index} = ${value}`, () => controls.setParameter(picture, index, value));
};

/** An edit that is not of pixels. */
function rearrange(model: Model, name: string, run: () => Promise<void>, check: (outcome: Outcome) => void) {
  return model.step(name, run, (outcome) => {
    const { before, after, answers } = outcome;
    // A question about the stroke that the command ended may have come in its place.
    const mayRefuse = hasMistake(before) || (before.isPenDown && answers.length > 0);
    if (before.key !== after.key || !mayRefuse) check(outcome);
    if (!answers.includes('edit')) checkComments(before, after);
    model.startAfresh();
  });
}

const changeFrames: Step = (model) =>
  command(model, Object.keys(FRAME_COMMANDS), (name, run) =>
    rearrange(model, name, run, ({ before, after }) => checkFrames(name, before, after)),
  );

const crop: Step = (model) =>
  command(model, ['crop'], (name, run) =>
    rearrange(model, name, run, ({ before, after }) => {
      const [was, now] = [before.document, after.document];
      const { left, bottom } = before.marquee ?? EMPTY_RECT;
      const isCropped =
        was.kind === 'animation' &&
        now.kind === 'animation' &&
        was.frames.every(({ bitmap }, at) => {
          const kept = now.frames[at].bitmap;
          const area = { ...kept, left: Math.max(left, 0), bottom: Math.max(bottom, 0) };
          return isSame(reframe(bitmap, area).bits, kept.bits);
        });
      demand(isCropped, 'Crop keeps the selected part of every frame');
    }),
  );

const undoOrRedo: Step = (model) =>
  command(model, model.dice.oneIn(3) ? ['redo'] : ['undo'], (name, run) =>
    model.step(name, run, ({ after }) => {
      demand(model.seen.has(after.key), 'Undo and Redo lead to an earlier state');
      model.startAfresh();
    }),
  );

const editSource: Step = (model) => {
  const { w, dice, sight } = model;
  const line = dice.pick([`pixel(0, ${dice.below(9)}, 12, 0);`, '// more', '// more', 'oops(']);
  const text = `${(sight.source ?? toScript(sight.file).text).replace('oops(\n', '')}${line}\n`;
  return model.step(
    `source + ${line}`,
    () => w.act(() => typeSource(w.editor, text)),
    ({ before, after }) => {
      demand(
        after.source === text && after.key === (compiled(text) ?? before.key),
        'Typed source is what is drawn',
      );
      model.startAfresh();
    },
  );
};

export const save: Step = (model) => {
  const { w, dice, sight } = model;
  const isSaveAs = dice.oneIn(5);
  const newName = `saved-${model.log.length}.${dice.pick(['ric', 'rs'])}`;
  const onDisk = w.files[sight.name];
  const isOthers = onDisk && model.unread === textIn(onDisk);
  w.answerDialogs(newName);
  return model.step(
    isSaveAs ? `save as ${newName}` : 'save',
    () => w.run(isSaveAs ? 'save-as' : 'save'),
    (outcome) => {
      const { after, answers } = outcome;
      // The user may have agreed to a script that cannot hold all of it.
      if (answers.includes('save')) model.startAfresh();
      else model.keepsAll(outcome);
      // The question about a stroke that the command ended comes in its place.
      if (answers.includes('edit')) return;
      if (answers.includes(undefined) || (hasMistake(after) && !after.name.endsWith('.rs'))) return;
      if (hasMistake(after) && after.name !== newName && (isSaveAs || !onDisk || answers.includes('save-as')))
        return;
      demand(holds(after.name, w.files[after.name], after), 'What is saved is what is shown');
      if (isOthers && !isSame(onDisk, w.files[sight.name]))
        demand(answers.includes('replace'), "Saving asks before it replaces another program's change");
      model.foreign.delete(after.key);
      model.saved.add(after.key);
    },
    true,
  );
};

export const changeOutside: Step = (model) => {
  const { w, dice, sight } = model;
  const { name } = sight;
  const bytes = w.main.disk.has(name) && dice.oneIn(2) ? undefined : model.otherContent(name);
  const isNoticed = !dice.oneIn(3);
  const change = (disk: MemoryDisk) => (bytes ? disk.put(name, bytes) : disk.remove(name));
  if (bytes) model.noteWritten(name.endsWith('.rs') ? compiled(bytes)! : textIn(bytes), textIn(bytes));
  return model.step(
    `${bytes ? 'replaced' : 'deleted'} outside${isNoticed ? '' : ', unnoticed'}`,
    () => w.outside((disk) => (isNoticed ? change(disk) : disk.unnoticed(() => change(disk)))),
    (outcome) => model.keepsAll(outcome),
    true,
  );
};

export const leave: Step = (model) => {
  const { w, dice } = model;
  w.answerDialogs(`left-${model.log.length}.ric`);
  return dice.oneIn(4)
    ? model.look('close files', () => w.run('close-files'))
    : model.look('done', () => w.run('stop-editing'));
};

export async function undoAll(model: Model) {
  const { w, first } = model;
  if (model.sight.isPenDown) await release(model);
  await w.focus('canvas');
  const undo = async () => {
    for (let count = 0; count < 100 && w.app.commands.applies('undo'); count++) await w.run('undo');
  };
  await model.step('undo all', undo, ({ after }) => {
    const isFirst = after.key === first.key && (first.source === undefined || after.source === first.source);
    demand(isFirst, 'Undoing all gives the first bytes');
    model.startAfresh();
  });
  if (model.dice.oneIn(3)) await save(model);
}

/** Does nothing, and returns undefined, if the step that it drew does not apply. */
export function anyStep(model: Model) {
  const { isPenDown, marquee } = model.sight;
  const tool = toolOf(model);
  const step = model.dice.weighted<Step>([
    [isPenDown ? 0 : 40, press],
    [isPenDown ? 60 : 0, move],
    [isPenDown ? 45 : 0, release],
    [isPenDown ? 1 : model.log.length === 0 ? 150 : 6, chooseTool],
    [tool === 'text' && !isPenDown ? (marquee ? 45 : 5) : 0, type],
    [tool === 'select' && marquee && !isPenDown ? 15 : 0, nudge],
    [tool === 'select' && marquee && !isPenDown ? 6 : 0, pullHandle],
    [marquee ? 12 : 4, transform],
    [marquee ? 30 : 18, goElsewhere],
    [model.w.app.controls.state.playing === undefined ? 2 : 25, wait],
    [2, changeSetting],
    [2, selectAll],
    [4, pressKey],
    [model.sight.document.kind === 'animation' ? 10 : 1, changeFrames],
    [2, crop],
    [10, undoOrRedo],
    [2, editSource],
    [5, save],
    [4, changeOutside],
    [1, leave],
  ]);
  return step(model);
}
