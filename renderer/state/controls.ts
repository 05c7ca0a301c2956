import { create } from 'zustand';
import type { Inputs } from '../model/call-inputs';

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

const drag = (isDragging: boolean) => (): void => useControls.setState({ isDragging });

/** The handlers by which a slider says that it is in motion. */
export const WHILE_DRAGGING = {
  onPointerDown: drag(true),
  onPointerUp: drag(false),
  onPointerCancel: drag(false),
  onBlur: drag(false),
};

/** The same for a number field, whose arrows are clicked several times in one place. */
export const WHILE_CLICKING = { onPointerDown: drag(true), onPointerLeave: drag(false), onBlur: drag(false) };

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

/** Only one thing plays at a time. Each step returns the milliseconds until the next. */
export function repeat(playing: Controls['playing'], firstMs: number, step: () => number): void {
  stopPlaying();
  const wait = (ms: number): void => {
    const own = (timer = window.setTimeout(() => {
      const next = step();
      // The step may have stopped the playing.
      if (timer === own) wait(next);
    }, Math.ceil(ms)));
  };
  wait(firstMs);
  useControls.setState({ playing });
}

export function stopPlaying(): void {
  clearTimeout(timer);
  timer = undefined;
  useControls.setState({ playing: undefined });
}
