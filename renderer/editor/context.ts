import type { Point, RicFile } from 'ric-core';
import type { Step } from '../model/draft';
import type { App } from '../state/commands';
import type { EditorApi } from '../state/editing';
import { hookFor, useApp, useEditing } from '../state/hooks';
import type { Values } from '../state/store';
import type { Converter } from '../workers/converter';
import { fileOf } from './draft/content';
import { settledStep } from './draft/machine';
import type { DraftRunner } from './draft/runner';
import type { FramePlayback } from './frames/playback';
import type { ToolSettings } from './settings';

export interface Press {
  readonly at: Point;
  /** The very spot, in fractions of a pixel. The keys' pen has none. */
  readonly spot?: Point;
  /** It paints in the other colour. */
  readonly isRightButton: boolean;
  /** How many pixels away a handle can still be caught. */
  readonly reach: number;
}

/** Drives the chosen tool, for the pointer and the keys alike. */
export interface ToolInput {
  readonly isDown: boolean;
  readonly press: (press: Press) => void;
  /** Takes the points passed since the last call. */
  readonly move: (path: readonly Point[], isConstrained: boolean) => void;
  readonly release: () => void;
  /** Releases it if something else, such as a menu, has changed the picture or the frame since it last moved. */
  readonly releaseIfOvertaken: () => void;
  /** An arrow key. It moves the selected pixels, or else the pen. */
  readonly step: (by: Point, isConstrained: boolean) => void;
  /** Enter. It puts the pen down where the arrows have taken it, or lifts it. */
  readonly toggle: () => void;
}

/** The window's logic with the editor's own state. The editor's actions take it as their first argument. */
export interface Editor extends App, EditorApi {
  readonly runner: DraftRunner;
  /** Each has a worker of its own, so that no other slow work holds it up, and it can be stopped. */
  readonly compiler: Converter;
  readonly imageReader: Converter;
  readonly settings: Values<ToolSettings>;
  readonly playback: FramePlayback;
  readonly pen: ToolInput;
}

/** Only for code that runs once the editor is loaded. */
export function editorOf(app: App): Editor {
  return app.editing.state.editor as Editor;
}

export function useEditor(): Editor {
  return editorOf(useApp());
}

export const useSettings = hookFor((app) => editorOf(app).settings);
export const usePlayback = hookFor((app) => editorOf(app).playback);

/** Part of the draft, which holds still during a stroke. */
export function useSettled<Part>(pick: (step: Step) => Part): Part | undefined {
  return useEditing(({ draft }) => draft && pick(settledStep(draft)));
}

export function useSettledFile(): RicFile | undefined {
  const content = useSettled((step) => step.content);
  return content && fileOf(content);
}
