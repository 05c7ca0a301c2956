import { SquareDashed } from 'lucide-react';
import { encloses, hasInk, type Point, type Rect } from 'ric-core';
import { constrained, spanOf, stretched, tipAt, type Sides } from 'ric-core/edit/internal';
import type { Press } from '../context';
import { Centre } from './options';
import { moveFloating, pickedUp, scaleFloating, setMarquee } from './selection';
import { travelled, type Tool } from './tool';

const WAYS = [-1, 0, 1] as const;
/** The corners, and the middles of the edges. */
const HANDLES: readonly Sides[] = WAYS.flatMap((x) => WAYS.flatMap((y) => (x || y ? { x, y } : [])));

export const tool: Tool = {
  icon: SquareDashed,
  options: [Centre],
  hint: 'Drag a box. Then drag it elsewhere, or pull its handles.',
  handles: ({ marquee }) => (marquee ? HANDLES.map((sides) => spotOf(marquee, sides)) : []),
  grip({ marquee }, press) {
    const sides = marquee && handleAt(marquee, press);
    if (sides) return `${['s', '', 'n'][sides.y + 1]}${['w', '', 'e'][sides.x + 1]}-resize`;
    return marquee && encloses(marquee, tipAt(press.at, 1)) ? 'move' : undefined;
  },
  // Text that has just been typed stays selected, so that it can be moved or scaled.
  keeps(editor) {
    const { marquee, floating } = editor.runner.present;
    return floating && hasInk(floating.pixels) ? { marquee, floating: pickedUp(editor) } : {};
  },
  nudge(editor, by) {
    const { marquee } = editor.runner.present;
    if (marquee) moveFloating(editor, pickedUp(editor), by, 'nudge');
    return marquee !== undefined;
  },
  press(editor, press, gesture) {
    const { marquee } = editor.runner.present;
    const held = marquee && pickedUp(editor);
    const handle = marquee && handleAt(marquee, press);
    return (path, isConstrained) => {
      if (held && handle) {
        const box = stretched(marquee, handle, travelled(press, path, false), isConstrained, held.under);
        return scaleFloating(editor, held, box, gesture);
      }
      if (held) return moveFloating(editor, held, travelled(press, path, isConstrained), gesture);
      const to = isConstrained ? constrained(press.at, path.at(-1)!, false) : path.at(-1)!;
      setMarquee(editor, to.x === press.at.x && to.y === press.at.y ? undefined : spanOf(press.at, to));
      return true;
    };
  },
};

function spotOf({ left, bottom, width, height }: Rect, { x, y }: Sides): Point {
  return { x: left + (width * (x + 1)) / 2, y: bottom + (height * (y + 1)) / 2 };
}

/** The middle of even the smallest marquee is no handle, so that it can be moved. */
function handleAt(marquee: Rect, { spot, reach }: Press): Sides | undefined {
  if (!spot) return undefined;
  const distanceTo = (sides: Sides): number => {
    const { x, y } = spotOf(marquee, sides);
    return Math.hypot(x - spot.x, y - spot.y);
  };
  const nearest = HANDLES.reduce((best, each) => (distanceTo(each) < distanceTo(best) ? each : best));
  return distanceTo(nearest) <= Math.min(reach, distanceTo({ x: 0, y: 0 }) / 2) ? nearest : undefined;
}
