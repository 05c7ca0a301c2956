// What a tool is. Each has a file `NAME.tool.ts` here, and a row `tool-NAME` in the command table.
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Point } from 'ric-core';
import { constrained } from 'ric-core/edit/internal';
import type { Place, Step } from '../../model/draft';
import type { Picture } from '../../model/shown';
import type { Editor, Press } from '../context';

/** Takes the points passed since the last call. Returns false if the drag cannot go on. */
export type Move = (path: readonly Point[], isConstrained: boolean) => boolean;

export interface Tool {
  readonly icon: LucideIcon;
  /** What the bar above the canvas shows for it: controls, and a hint. */
  readonly options?: readonly ComponentType[];
  readonly hint?: string;
  /** Each press gets a gesture of its own. What it returns is called with the pressed pixel at once. */
  readonly press: (editor: Editor, press: Press, gesture: object) => Move;
  readonly release?: (editor: Editor) => unknown;

  /** The setting that gives the size of its tip under the pointer. Without one, that is a pixel. */
  readonly tip?: 'penSize' | 'eraserSize';
  /** Thinner and Thicker change the tip, or else the pen, unless it has this. */
  readonly stepSize?: (editor: Editor, step: 1 | -1) => void;
  readonly usesMirror?: true;
  /** It changes fields and not pixels. The inspector follows each move, and it is offered only with records. */
  readonly editsRecords?: true;
  /** The pointer's shape, if a press here would take hold of what is selected. Any other press puts that down. */
  readonly grip?: (step: Step, press: Press) => string | undefined;
  /** Comes before a press that takes hold of nothing. Returns true if it has used the press up. */
  readonly pressBeside?: (editor: Editor) => boolean;
  /** What stays selected when the tool is chosen. */
  readonly keeps?: (editor: Editor) => Partial<Place>;
  /** An arrow key while the pen is up. Returns false if the pen is to move instead. */
  readonly nudge?: (editor: Editor, by: Point) => boolean;
  /** Where to draw its handles, in fractions of a pixel. */
  readonly handles?: (step: Step, picture: Picture | undefined, record: number | undefined) => Point[];
}

export function travelled({ at }: Press, path: readonly Point[], isConstrained: boolean): Point {
  const to = isConstrained ? constrained(at, path.at(-1)!, true) : path.at(-1)!;
  return { x: to.x - at.x, y: to.y - at.y };
}
