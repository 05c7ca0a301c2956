import type { Parameter } from 'ric-core';
import { animationValues, frameDuration } from 'ric-core/internal';
import { initialInputs, type Inputs } from '../model/call-inputs';
import { playFrames } from '../model/frame-clock';
import type { Opened } from '../model/shown';
import { Store } from './store';

export interface ControlsState {
  /** By file id, for as long as the app runs. */
  readonly inputsByFile: Readonly<Partial<Record<number, Inputs>>>;
  /** Records are picked, marked and scrubbed only while their list is in view. */
  readonly showsRecords: boolean;
  readonly selectedRecord?: number;
  /** Set while the scrubber is short of the end. */
  readonly recordCount?: number;
  readonly showsDifference: boolean;
  /** The index of the parameter that is being swept, or the selected files in turn. */
  readonly playing?: number | 'files';
  /** Whether that began because an animation was shown, and not at the user's word. */
  readonly playsByItself?: boolean;
  readonly isDragging: boolean;
}

/** Whether a parameter is in motion, during which the layout must hold still. */
export function isAdjusting({ isDragging, playing }: ControlsState): boolean {
  return isDragging || typeof playing === 'number';
}

/** What the user has set on the file that is shown: its parameters, its selected record, and what plays. */
export class Controls extends Store<ControlsState> {
  #stopClock: (() => void) | undefined;

  constructor(onChange: () => void) {
    super({ inputsByFile: {}, showsRecords: false, showsDifference: false, isDragging: false }, onChange);
  }

  inputsOf({ item, facts }: Opened): Inputs {
    return this.state.inputsByFile[item.id] ?? initialInputs(facts);
  }

  /** Without `changes`, the file gets its first inputs back. */
  changeInputs(opened: Opened, changes: Partial<Inputs> | undefined): void {
    const inputs = changes && { ...this.inputsOf(opened), ...changes };
    this.set({ inputsByFile: { ...this.state.inputsByFile, [opened.item.id]: inputs } });
  }

  setParameter(opened: Opened, index: number, value: number): void {
    this.changeInputs(opened, { values: { ...this.inputsOf(opened).values, [index]: value } });
  }

  showRecords(showsRecords: boolean): void {
    this.set({ showsRecords });
  }

  selectRecord(selectedRecord: number | undefined): void {
    this.set({ selectedRecord });
  }

  /** Draws only the first so many records, or all. */
  drawUpTo(recordCount: number | undefined): void {
    this.set({ recordCount });
  }

  showDifference(showsDifference: boolean): void {
    this.set({ showsDifference });
  }

  noteDragging(isDragging: boolean): void {
    this.set({ isDragging });
  }

  /** Forgets all that belongs to looking at one file, but not its inputs. */
  resetForNextFile(): void {
    if (this.state.playing !== 'files') this.stopPlaying();
    this.set({
      selectedRecord: undefined,
      recordCount: undefined,
      showsDifference: false,
      isDragging: false,
    });
  }

  /** Plays an animation's frames, or sweeps any other parameter, in a loop and onward from its value. */
  playParameter(opened: Opened, parameter: Pick<Parameter, 'index' | 'min' | 'max'>): void {
    const { index } = parameter;
    const frameTimes = index === 0 ? opened.facts.frameTimes : undefined;
    const values = frameTimes ? [...frameTimes.keys()] : animationValues(parameter);
    const times = frameTimes ?? values.map(() => frameDuration(values.length));
    const from = this.inputsOf(opened).values[index] ?? 0;
    const first = values.findLastIndex((value) => value <= from);
    this.changeInputs(opened, { passesNone: false });
    this.play(index, times, Math.max(first, 0), (frame) => this.setParameter(opened, index, values[frame]!));
  }

  playAnimation(opened: Opened, playsByItself = false): void {
    this.playParameter(opened, { index: 0, min: 0, max: opened.facts.frameTimes!.length - 1 });
    this.set({ playsByItself });
  }

  /** Only one thing plays at a time. */
  play(
    playing: number | 'files',
    times: readonly number[],
    first: number,
    show: (frame: number) => void,
  ): void {
    this.#stopClock?.();
    this.#stopClock = playFrames(() => times, first, show);
    this.set({ playing, playsByItself: false });
  }

  stopPlaying(): void {
    this.#stopClock?.();
    this.set({ playing: undefined, playsByItself: false });
  }
}
