import { isBatteryLow, LOW_BATTERY } from 'ric-core/brick/internal';
import type { BrickProgress, BrickReport, ConnectedBrick, Entry, Problem } from '../ipc';
import type { Basics } from './basics';
import type { Notice } from './notices';
import { Store } from './store';

export interface BrickState {
  /** Undefined while no brick is connected. */
  readonly info?: ConnectedBrick;
  /** Whether its screen follows the canvas. */
  readonly isShowing: boolean;
  /** Whether the user has gone on in spite of a low battery, since connecting. */
  readonly acceptsLowBattery: boolean;
  /** The operation that is under way. */
  readonly work?: BrickProgress & { readonly title: string };
}

const LINK_LOST = 'link-lost';

/** The connected brick, and what all operations on it share: the questions before, the progress, and the last word. */
export class BrickStore extends Store<BrickState> {
  #isCancelled = false;

  constructor(private readonly needs: Basics) {
    super({ isShowing: false, acceptsLowBattery: false });
  }

  holds(entry: Entry | undefined): boolean {
    return entry?.brick !== undefined && entry.brick === this.state.info?.address;
  }

  noteConnection(info: ConnectedBrick | undefined, problem?: string): void {
    const { notices, preferences } = this.needs;
    if (info?.address === this.state.info?.address) return this.set({ info });
    this.set({ info, isShowing: false, acceptsLowBattery: false });
    preferences.borrow('brick', () => (info ? { firmware: info.firmware } : {}));
    if (info) notices.dismissAbout('brick');
    // The operation that the loss ended may have told of it already, in a fuller sentence.
    if (problem && !notices.has(LINK_LOST)) this.tellProblem({ problem, isLinkLost: true });
  }

  setShowing(isShowing: boolean): void {
    this.set({ isShowing });
  }

  /** Shows a sentence until the next connection or operation, which outdates it. */
  tell(message: string): void {
    this.tellProblem({ problem: message });
  }

  /** `lead` says what did not happen because of the problem. */
  tellProblem({ problem, isLinkLost }: Problem, lead?: string, offer?: Notice['offer']): void {
    const id = isLinkLost && LINK_LOST;
    this.needs.notices.tell(lead ? `${lead} ${problem}` : problem, { id, about: 'brick', offer });
  }

  tellOutcome(outcome: BrickReport | Problem, offer?: Notice['offer']): void {
    if ('problem' in outcome) this.tellProblem(outcome);
    else if (outcome.isComplete) this.needs.notices.confirm(outcome.message, { offer });
    else this.tellProblem({ ...outcome, problem: outcome.message }, undefined, offer);
  }

  /** Keeps a dialog with the progress up, which can cancel it. */
  async watch<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
    const { notices, dialogs } = this.needs;
    notices.dismissAbout('brick');
    this.#isCancelled = false;
    this.set({ work: { title, text: 'Asking the brick…', share: 0 } });
    dialogs.open({ name: 'brick-progress' });
    try {
      return await work();
    } finally {
      if (dialogs.state.dialog?.name === 'brick-progress') dialogs.close();
      this.set({ work: undefined });
    }
  }

  /** For a step that changes nothing, and so runs to its end. Undefined if the user has cancelled meanwhile. */
  async watchPreparing<Result>(title: string, step: () => Promise<Result>): Promise<Result | undefined> {
    const result = await this.watch(title, step);
    return this.#isCancelled ? undefined : result;
  }

  noteProgress(progress: BrickProgress): void {
    const { work } = this.state;
    this.set({ work: work && { ...work, ...progress } });
  }

  readonly cancelWork = (): void => {
    this.#isCancelled = true;
    void this.needs.ipc.cancelBrickWork();
  };

  /** What the user must agree to before files are written. */
  cautionsFor(stops: string | undefined): string[] {
    const { info, acceptsLowBattery } = this.state;
    return [
      ...(stops === undefined ? [] : [`“${stops}” is running on the brick, and will be stopped.`]),
      ...(info && isBatteryLow(info) && !acceptsLowBattery ? [LOW_BATTERY] : []),
    ];
  }

  acceptCautions(): void {
    const { info } = this.state;
    this.set({ acceptsLowBattery: info !== undefined && isBatteryLow(info) });
  }

  /** Asks only if something is in the way. Undefined if the user cancels. */
  async askToWrite(address: string): Promise<{ stops?: string } | Problem | undefined> {
    const program = await this.needs.ipc.findUsersProgram(address);
    if ('problem' in program) return program;
    const stops = program.name;
    const text = this.cautionsFor(stops);
    const [title, proceed] =
      stops === undefined ? ['Go on with a low battery?', 'Go On'] : ['Stop the program?', 'Stop It'];
    const question = { title, text, answers: { proceed }, isGrave: true } as const;
    if (text.length > 0 && !(await this.needs.dialogs.ask(question))) return undefined;
    this.acceptCautions();
    return { stops };
  }
}
