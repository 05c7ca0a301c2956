// Plays many short runs in one window, and reports the shortest run that broke each rule.
import { openWindow, type TestWindow } from '../window/window';
import { FIRST_SETTINGS } from '../../../renderer/editor/settings';
import { Dice } from './dice';
import { Model } from './model';
import { BrokenRule } from './rules';
import { RIC_FILES, SCRIPTS, type Sample } from './samples';
import { anyStep, changeOutside, leave, save, undoAll } from './steps';

const RUNS_IN_A_WINDOW = 50;
const [FEWEST_STEPS, MOST_STEPS] = [5, 20];

/** Each run has its own seed, which counts up from `firstSeed`, and depends on nothing else. */
export async function playRuns(samples: readonly Sample[], firstSeed: number, runs: number) {
  const broken = new Map<string, { count: number; length: number; example: string }>();
  const totals = { steps: 0, edits: 0 };
  let w: TestWindow | undefined;
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    if (!w || seed % RUNS_IN_A_WINDOW === 0) w = await openWindow();
    const sample = samples[seed % samples.length];
    let model: Model | undefined;
    try {
      model = await begin(w, sample, seed);
      await play(model);
    } catch (error) {
      const rule =
        error instanceof BrokenRule ? error.message : `${(error as Error).stack?.split('\n', 4).join('\n')}`;
      const log = model?.log ?? [];
      const found = { length: log.length, example: `seed ${seed}, ${sample.name}: ${log.join('; ')}` };
      const { count, ...last } = broken.get(rule) ?? { count: 0, ...found };
      broken.set(rule, { count: count + 1, ...(found.length < last.length ? found : last) });
      w = undefined;
    }
    totals.steps += model?.log.length ?? 0;
    totals.edits += model?.edits ?? 0;
  }
  const failures = [...broken].map(
    ([rule, { count, example }]) => `${rule}: broken in ${count} runs, as in ${example}`,
  );
  return { ...totals, failures };
}

async function begin(w: TestWindow, { name, make }: Sample, seed: number) {
  const dice = new Dice(seed * 1000 + name.length);
  const { disk } = w.main;
  // A new name gets parameters of its own.
  const file = `${seed}-${name}`;
  disk.unnoticed(() => {
    for (const old of Object.keys(w.files)) disk.remove(old);
    disk.put(file, make(dice));
  });
  await w.open(file);
  await w.run('edit');
  await w.act(({ controls, commands, focus }) => {
    w.editor.settings.put(FIRST_SETTINGS);
    commands.run('view-picture');
    controls.showRecords(!dice.oneIn(4));
    focus.put({ name: 'canvas', isTyping: false });
  });
  return new Model(w, dice, (other) => dice.pick(other.endsWith('.rs') ? SCRIPTS : RIC_FILES).make(dice));
}

async function play(model: Model) {
  const { w, dice } = model;
  const length = FEWEST_STEPS + dice.below(MOST_STEPS - FEWEST_STEPS + 1);
  while (!model.hasLeft && model.log.length < length) await anyStep(model);
  if (!model.hasLeft && dice.oneIn(2)) await undoAll(model);
  // Chance alone seldom takes a file away just after it was saved.
  if (dice.oneIn(5)) for (const step of [save, changeOutside]) if (!model.hasLeft) await step(model);
  while (!model.hasLeft) {
    if (model.log.length > 100) throw new BrokenRule('The editor can be left');
    await leave(model);
  }
  await w.act(() => w.editor.pen.release());
}
