// What the tools that paint have in common.
import { Bitmap, type Point } from 'ric-core';
import { constrained, paintLine, stamped, type Brush, type Mirror } from 'ric-core/edit/internal';
import type { Editor, Press } from '../context';
import { presentTarget, type Target } from '../draft/paint-target';
import { editPixels } from './selection';
import type { Move, Tool } from './tool';

export function isBlackFor({ settings }: Editor, { isRightButton }: Press): boolean {
  return settings.state.isBlack !== isRightButton;
}

export function mirrorOn({ settings }: Editor, { outline }: Target): Mirror {
  return { around: outline, across: settings.state.mirrorsAcross, upright: settings.state.mirrorsUpright };
}

/** Follows the pointer. With Shift it stays level or upright. */
export function freehand(editor: Editor, { at }: Press, gesture: object, { isBlack, size }: Brush): Move {
  const target = presentTarget(editor);
  let { paper } = target;
  let last = at;
  return (path, isConstrained) => {
    let stroke = new Bitmap(paper);
    for (const point of path) {
      const isLevel = Math.abs(point.x - at.x) >= Math.abs(point.y - at.y);
      const next = !isConstrained ? point : isLevel ? { ...point, y: at.y } : { ...point, x: at.x };
      stroke = paintLine(stroke, last, next, { isBlack: true, size });
      last = next;
    }
    paper = stamped(paper, stroke, isBlack, mirrorOn(editor, target));
    return editPixels(editor, () => paper, gesture);
  };
}

/** Paints anew from the press to the pointer, at each move. */
export function fromCorner(
  paint: (bitmap: Bitmap, from: Point, to: Point, brush: Brush) => Bitmap,
  isLine = false,
): Tool['press'] {
  return (editor, press, gesture) => (path, isConstrained) => {
    const to = isConstrained ? constrained(press.at, path.at(-1)!, isLine) : path.at(-1)!;
    const { penSize: size, isFilled } = editor.settings.state;
    const painted = (target: Target): Bitmap => {
      const stroke = paint(new Bitmap(target.paper), press.at, to, { isBlack: true, size, isFilled });
      return stamped(target.paper, stroke, isBlackFor(editor, press), mirrorOn(editor, target));
    };
    return editPixels(editor, painted, gesture);
  };
}
