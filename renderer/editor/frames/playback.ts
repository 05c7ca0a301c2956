import { playFrames } from '../../model/frame-clock';
import { Store } from '../../state/store';

export interface PlaybackState {
  /** Set while the animation plays. */
  readonly frame?: number;
  /** It stops playing on the canvas, but not in the strip, as soon as the user draws. */
  readonly isOnCanvas: boolean;
}

/** Plays the animation that is being edited. */
export class FramePlayback extends Store<PlaybackState> {
  #stopClock: (() => void) | undefined;

  constructor(onChange: () => void) {
    super({ isOnCanvas: false }, onChange);
  }

  get isPlaying(): boolean {
    return this.state.frame !== undefined;
  }

  play(times: () => readonly number[], first: number): void {
    this.#stopClock = playFrames(times, first, (frame) => this.set({ frame }));
    this.set({ frame: first, isOnCanvas: true });
  }

  stop(): void {
    this.#stopClock?.();
    if (this.isPlaying) this.set({ frame: undefined, isOnCanvas: false });
  }

  /** The canvas goes back to the current frame. */
  freeCanvas(): void {
    if (this.state.isOnCanvas) this.set({ isOnCanvas: false });
  }
}
