// Follows one spell of editing, and judges each step by what was seen before and after it.
import { isDeepStrictEqual as isSame } from 'node:util';
import { EMPTY_RECT, union, type Rect } from 'ric-core';
import type { TestWindow } from '../window/window';
import type { Dice } from './dice';
import { checkCanvas, checkComments, checkLayout, demand } from './rules';
import { holds, look, type Sight } from './sight';
import { EVERYWHERE, staysIn, targetsIn, type Target } from './targets';

export interface Outcome {
  readonly before: Sight;
  readonly after: Sight;
  /** What was answered on the way. Undefined is Cancel. */
  readonly answers: readonly (string | undefined)[];
}

export class Model {
  sight: Sight;
  readonly first: Sight;
  readonly log: string[] = [];
  /** How many steps changed their target. */
  edits = 0;
  hasLeft = false;
  /** What the stroke under way, or the marquee, belongs to. */
  targets: Target[] = [];
  /** Where the stroke under way may have painted. */
  reach: Rect = EMPTY_RECT;
  /** Every state so far, to which Undo and Cancel may lead back. */
  readonly seen = new Set<string>();
  /** What another program wrote and the user has not saved. It is not the user's to lose. */
  readonly foreign = new Set<string>();
  readonly saved = new Set<string>();
  /** The file that another program wrote last, until the editor shows it. */
  unread: string | undefined;
  #unreadKey: string | undefined;
  /** The last sight with the pen up, and whether the user has since agreed to a wider change. */
  #settled: Sight;
  #hasAgreed = false;
  /** Undo may bring back floating pixels that made a background, and take it away again when they go. */
  readonly #backgrounds = new Set<Target>();

  constructor(
    readonly w: TestWindow,
    readonly dice: Dice,
    /** What another program might write to a file of this name. */
    readonly otherContent: (name: string) => Uint8Array,
  ) {
    this.first = this.sight = this.#settled = look(w);
    this.seen.add(this.first.key);
    this.foreign.add(this.first.key);
  }

  /** Does something, answers any questions at random, and checks what holds for every step. */
  async step(
    words: string,
    action: () => Promise<unknown>,
    judge: (outcome: Outcome) => void,
    writes = false,
  ) {
    const { w, sight: before } = this;
    const files = w.files;
    this.log.push(words);
    await action();
    const answers = await this.#answerAll();
    if (!writes && !answers.includes('save'))
      demand(isSame(files, w.files), 'Only saving writes to the disk');
    demand(w.draft || !writes, 'The editing goes on after a save, or a change on disk');
    if (!w.draft) return this.#checkLeaving(before, answers);

    const after = (this.sight = look(w, before));
    if (answers.includes('edit')) this.#hasAgreed = true;
    const isTakenBack = answers.includes(undefined) && this.seen.has(after.key);
    // A command may go on from where Cancel has taken a stroke back to.
    const isOvertaken = answers.includes(undefined) && before.isPenDown;
    if (after.key !== before.key && after.key === this.#unreadKey) this.#checkReread(before, answers);
    else if (!isTakenBack) judge({ before: isOvertaken ? this.#settled : before, after, answers });
    checkCanvas(after, w.editor.playback.isPlaying);
    this.seen.add(after.key);
    if (after.isPenDown) return;
    this.#settled = after;
    if (!after.marquee) [this.targets, this.#hasAgreed] = [[], false];
  }

  /** A step that is no edit. */
  look(words: string, action: () => Promise<unknown>, judge?: (outcome: Outcome) => void) {
    return this.step(words, action, (outcome) => {
      this.keepsAll(outcome);
      judge?.(outcome);
    });
  }

  keepsAll({ before, after }: Outcome) {
    demand(before.key === after.key, 'A step that is no edit changes nothing');
    if (before.isPenDown && !after.isPenDown) this.#checkRest(after);
  }

  /** What an edit without a press is aimed at: the marquee's target, or else what is on the canvas. */
  aim() {
    const { sight } = this;
    const isHeld = sight.marquee && sight.document.kind === 'records' && this.targets.length > 0;
    if (!isHeld) this.targets = targetsIn(sight);
    return sight.marquee ? EMPTY_RECT : EVERYWHERE;
  }

  /** An edit may change one of `targets`, within `reach` and the marquee. */
  keepsToTarget({ before, after }: Outcome, reach: Rect) {
    if (before.key !== after.key) {
      this.targets = this.targets.filter((target) => staysIn(target, EVERYWHERE, before, after));
      demand(this.targets.length > 0, 'An edit changes only its target');
      const touched = [before.marquee ?? EMPTY_RECT, after.marquee ?? EMPTY_RECT].reduce(union, reach);
      this.targets = this.targets.filter((target) => staysIn(target, touched, before, after));
      demand(this.targets.length > 0, 'An edit changes only the pixels that it touches');
      if (this.targets[0].kind === 'background') this.#backgrounds.add(this.targets[0]);
      this.edits++;
    }
    if (!after.isPenDown) this.#checkRest(after);
  }

  /** The content was replaced as a whole, so whatever goes on starts from here. */
  startAfresh() {
    this.#settled = this.sight;
    this.targets = [...targetsIn(this.sight), ...(this.sight.marquee ? this.#backgrounds : [])];
  }

  noteWritten(key: string, file: string) {
    [this.#unreadKey, this.unread] = [key, file];
    this.foreign.add(key);
  }

  /** The editor may take up another program's change at any step, but not in place of unsaved edits. */
  #checkReread({ key }: Sight, answers: Outcome['answers']) {
    const isSafe = this.foreign.has(key) || this.saved.has(key) || answers.length > 0;
    demand(isSafe || this.log.at(-1)!.includes('undo'), 'A change on disk does not replace unsaved edits');
    this.#unreadKey = this.unread = undefined;
    this.startAfresh();
  }

  /** It waits until the pen is up, since that is when the editor asks. */
  #checkRest(after: Sight) {
    if (this.#hasAgreed || this.#settled.key === after.key) return;
    checkComments(this.#settled, after);
    if (this.targets[0]?.kind !== 'record') checkLayout(this.#settled, after);
  }

  async #answerAll() {
    const { w, dice } = this;
    const answers: (string | undefined)[] = [];
    while (w.question) {
      demand(answers.length < 20, 'The questions come to an end');
      const answer = dice.oneIn(4) ? undefined : dice.pick(Object.keys(w.question.answers));
      this.log.push(`“${w.question.title}” ${answer ?? 'cancel'}`);
      answers.push(answer);
      await w.answer(answer);
    }
    return answers;
  }

  #checkLeaving(last: Sight, answers: Outcome['answers']) {
    this.hasLeft = true;
    // Cancel may have taken a stroke back, and a script may have been agreed to hold less.
    const wanted = last.isPenDown && answers.includes(undefined) ? this.#settled : last;
    demand(
      answers.includes('discard') ||
        answers.filter((answer) => answer === 'save').length > 1 ||
        this.foreign.has(wanted.key) ||
        Object.entries(this.w.files).some(([name, bytes]) => holds(name, bytes, wanted)),
      'Leaving never drops an only copy unasked',
    );
  }
}
