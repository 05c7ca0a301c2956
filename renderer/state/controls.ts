import { create } from 'zustand';
import type { Inputs } from '../work/inputs';

/** What the user has set on the file that is shown. */
interface Controls {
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
  readonly isDragging: boolean;
}

export const useControls = create<Controls>(() => ({
  inputsByFile: {},
  showsRecords: false,
  showsDifference: false,
  isDragging: false,
}));

/** Whether a parameter is in motion, during which the layout must hold still. */
export function isAdjusting({ isDragging, playing }: Controls): boolean {
  return isDragging || typeof playing === 'number';
}

export function setInputs(fileId: number, inputs: Inputs | undefined): void {
  useControls.setState(({ inputsByFile }) => ({ inputsByFile: { ...inputsByFile, [fileId]: inputs } }));
}

/** Forgets all that belongs to looking at one file, but not its inputs. */
export function leaveFile(): void {
  if (useControls.getState().playing !== 'files') stopPlaying();
  useControls.setState({
    selectedRecord: undefined,
    recordCount: undefined,
    showsDifference: false,
    isDragging: false,
  });
}

let timer: number | undefined;

/** Only one thing plays at a time. */
export function repeat(playing: Controls['playing'], intervalMs: number, step: () => void): void {
  stopPlaying();
  timer = window.setInterval(step, intervalMs);
  useControls.setState({ playing });
}

export function stopPlaying(): void {
  clearInterval(timer);
  useControls.setState({ playing: undefined });
}
