// What a press, by pointer or by key, does with each tool.
import { Bitmap, encloses, reframe, type Point } from 'ric-core';
import {
  constrained,
  laidDown,
  lift,
  mirrorImagesOf,
  paintEllipse,
  paintFill,
  paintLine,
  paintRectangle,
  spanOf,
  stamped,
  stretched,
  tipAt,
  type Brush,
  type Mirror,
} from 'ric-core/edit/internal';
import { useControls } from '../../state/controls';
import { useTools, type Tool } from './settings';
import { dispatch, liftPen, moveTo, present } from '../draft/runner';
import { marqueeHandleAt } from './marquee-handles';
import type { Target } from '../draft/target';
import { editPixels, moveFloating, pickedUp, presentTarget, scaleFloating, setMarquee } from './selection';
import { travelled, type Move, type Press } from './tool';
import { reshape } from './shapes.tool';
import { beginText, focusText, moveText, openText } from './typing';

export interface Drag {
  readonly move: Move;
  /** Something else, such as a menu, has changed the picture or the page, so the drag must not go on. */
  readonly isOvertaken: () => boolean;
  readonly end: () => void;
}

type Start = (press: Press, gesture: object) => Move;

/** Each gets a gesture of its own, and is moved to where it was pressed at once. */
const STARTS: Record<Tool, Start> = {
  pencil: (press, gesture) => freehand(press, gesture, isBlackFor(press), useTools.getState().penSize),
  eraser: (press, gesture) => freehand(press, gesture, false, useTools.getState().eraserSize),
  line: shape(paintLine, true),
  rectangle: shape((bitmap, from, to, brush) => paintRectangle(bitmap, spanOf(from, to), brush)),
  ellipse: shape((bitmap, from, to, brush) => paintEllipse(bitmap, spanOf(from, to), brush)),
  fill,
  text,
  select: selectOrMove,
  shapes: reshape,
};

export function startDrag(press: Press): Drag {
  const { tool, playing } = useTools.getState();
  if (!holdsSelected(tool, press)) {
    useTools.setState({ aim: press.at });
    moveTo({});
  }
  if (playing) useTools.setState({ playing: { ...playing, isOnCanvas: false } });
  useControls.setState({ isDragging: true });
  // Handles change fields, which the inspector shows as they move.
  if (tool !== 'shapes') dispatch({ type: 'pen-down' });
  const step = STARTS[tool](press, {});
  let isOn = true;
  let last = present();
  const isOvertaken = (): boolean => present().content !== last.content || present().page !== last.page;
  const move: Move = (path, isConstrained) => {
    if (isOvertaken()) return false;
    isOn &&= step(path, isConstrained);
    last = present();
    return isOn;
  };
  move([press.at], false);
  return {
    move,
    isOvertaken,
    end() {
      useControls.setState({ isDragging: false });
      liftPen();
      if (tool === 'text') focusText();
    },
  };
}

function holdsSelected(tool: Tool, press: Press): boolean {
  const { marquee, floating } = present();
  if (!marquee) return false;
  const isInside = encloses(marquee, spanOf(press.at, press.at));
  if (tool === 'text') return isInside && Boolean(floating?.typing?.text);
  return tool === 'select' && (isInside || marqueeHandleAt(marquee, press) !== undefined);
}

function isBlackFor({ isRightButton }: Press): boolean {
  return useTools.getState().isBlack !== isRightButton;
}

function mirrorOn({ outline }: Target): Mirror {
  const { mirrorsAcross: across, mirrorsUpright: upright } = useTools.getState();
  return { around: outline, across, upright };
}

function freehand(press: Press, gesture: object, isBlack: boolean, size: number): Move {
  const page = presentTarget();
  let { paper } = page;
  let last = press.at;
  return (path, isConstrained) => {
    let stroke = new Bitmap(paper);
    for (const point of path) {
      const isLevel = Math.abs(point.x - press.at.x) >= Math.abs(point.y - press.at.y);
      const next = !isConstrained
        ? point
        : isLevel
          ? { ...point, y: press.at.y }
          : { ...point, x: press.at.x };
      stroke = paintLine(stroke, last, next, { isBlack: true, size });
      last = next;
    }
    paper = stamped(paper, stroke, isBlack, mirrorOn(page));
    return editPixels(() => paper, gesture);
  };
}

function shape(
  paint: (bitmap: Bitmap, from: Point, to: Point, brush: Brush) => Bitmap,
  isLine = false,
): Start {
  return (press, gesture) => (path, isConstrained) => {
    const to = isConstrained ? constrained(press.at, path.at(-1)!, isLine) : path.at(-1)!;
    const { penSize: size, isFilled } = useTools.getState();
    return editPixels((page) => {
      const stroke = paint(new Bitmap(page.paper), press.at, to, { isBlack: true, size, isFilled });
      return stamped(page.paper, stroke, isBlackFor(press), mirrorOn(page));
    }, gesture);
  };
}

/** Begun inside the outline, it stays inside. */
function fill(press: Press, gesture: object): Move {
  const brush = { isBlack: isBlackFor(press), size: 1 };
  editPixels((page) => {
    const { paper, outline } = page;
    const area = encloses(outline, tipAt(press.at, 1)) ? outline : paper;
    const filled = mirrorImagesOf(press.at, mirrorOn(page)).reduce(
      (bitmap, start) => paintFill(bitmap, start, brush),
      reframe(paper, area),
    );
    return laidDown({ ...lift(paper, area), pixels: filled });
  }, gesture);
  return () => true;
}

function text(press: Press, gesture: object): Move {
  const held = openText();
  return (path, isConstrained) => {
    if (held) return moveText(held, travelled(press, path, isConstrained), gesture);
    beginText(path.at(-1)!, !isBlackFor(press));
    return true;
  };
}

function selectOrMove(press: Press, gesture: object): Move {
  const { marquee } = present();
  const held = marquee && pickedUp();
  const handle = marquee && marqueeHandleAt(marquee, press);
  return (path, isConstrained) => {
    if (held && handle) {
      const box = stretched(marquee, handle, travelled(press, path, false), isConstrained, held.under);
      return scaleFloating(held, box, gesture);
    }
    if (held) return moveFloating(held, travelled(press, path, isConstrained), gesture);
    const to = isConstrained ? constrained(press.at, path.at(-1)!, false) : path.at(-1)!;
    setMarquee(to.x === press.at.x && to.y === press.at.y ? undefined : spanOf(press.at, to));
    return true;
  };
}
