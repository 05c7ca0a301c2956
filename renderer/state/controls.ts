import { type Parameter } from 'ric-core';
import { animationValues, frameDuration } from 'ric-core/internal';
import { create } from 'zustand';
import type { Inputs } from '../work/inputs';

/** What the user has set on the file that is shown. */
interface Controls {
  /** By file id, for as long as the app runs. */
  readonly inputsByFile: Readonly<Partial<Record<number, Inputs>>>;
  readonly selectedRecord?: number;
  /** Set while the scrubber is short of the end. */
  readonly recordCount?: number;
  readonly showsDifference: boolean;
  /** The index of the parameter that is being swept. */
  readonly playing?: number;
  readonly isDragging: boolean;
}

export const useControls = create<Controls>(() => ({
  inputsByFile: {},
  showsDifference: false,
  isDragging: false,
}));

/** Whether a parameter is in motion, during which the layout must hold still. */
export function isAdjusting({ isDragging, playing }: Controls): boolean {
  return isDragging || playing !== undefined;
}

export function setInputs(fileId: number, inputs: Inputs | undefined): void {
  useControls.setState(({ inputsByFile }) => ({ inputsByFile: { ...inputsByFile, [fileId]: inputs } }));
}

/** Forgets all that belongs to looking at one file, but not its inputs. */
export function leaveFile(): void {
  stopPlaying();
  useControls.setState({
    selectedRecord: undefined,
    recordCount: undefined,
    showsDifference: false,
    isDragging: false,
  });
}

let timer: number | undefined;

/** Sweeps a parameter in a loop, onward from `from`, until it is stopped. */
export function play(parameter: Parameter, from: number, setValue: (value: number) => void): void {
  stopPlaying();
  const values = animationValues(parameter);
  let frame = Math.max(
    values.findIndex((value) => value > from),
    0,
  );
  timer = window.setInterval(() => setValue(values[frame++ % values.length]!), frameDuration(values.length));
  useControls.setState({ playing: parameter.index });
}

export function stopPlaying(): void {
  clearInterval(timer);
  useControls.setState({ playing: undefined });
}
