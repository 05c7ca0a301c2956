// What a press, by pointer or by key, does with each tool.
import {
  encloses,
  lastPainter,
  reframe,
  render,
  unlessRefused,
  type Bitmap,
  type Point,
  type RicFile,
} from 'ric-core';
import {
  constrained,
  dragged,
  handlesOf,
  paintEllipse,
  paintFill,
  paintLine,
  paintRectangle,
  replaceRecord,
  spanOf,
  wholeOf,
  type Brush,
  type Grip,
} from 'ric-core/edit/internal';
import { useControls } from '../state/controls';
import { shownPicture, showSketch } from '../state/document';
import { useEditing, type Tool } from '../state/editing';
import { openRecords } from '../state/sections';
import { edit, present, setSketching, versionBefore } from './draft';
import { editPixels, lifted, moveLifted, setSelection, sheetIn } from './pixels';
import { useTools } from './settings';
import { placeText, TEXT_FIELD_ID } from './text';

export interface Press {
  readonly at: Point;
  readonly erases: boolean;
  /** How many pixels away a handle can still be caught. */
  readonly reach: number;
}

/** Takes the points passed since the last call. Returns false if the drag cannot go on. */
type Move = (path: readonly Point[], isConstrained: boolean) => boolean;

export interface Drag {
  readonly move: Move;
  readonly end: () => void;
}

/** Beyond this a file is too slow to draw between two frames, and the stroke shows when it ends. */
const SKETCH_WORK = 5_000_000;

/** Each gets a gesture of its own, and is moved to where it was pressed at once. */
const STARTS: Record<Tool, (press: Press, gesture: object) => Move> = {
  pencil: freehand,
  eraser: (press, gesture) => freehand({ ...press, erases: true }, gesture),
  line: shape(paintLine, true),
  rectangle: shape((bitmap, from, to, brush) => paintRectangle(bitmap, spanOf(from, to), brush)),
  ellipse: shape((bitmap, from, to, brush) => paintEllipse(bitmap, spanOf(from, to), brush)),
  fill(press, gesture) {
    editPixels(({ bitmap }) => paintFill(bitmap, press.at, brushFor(press)), gesture);
    return () => true;
  },
  text: () => (path) => {
    placeText(path.at(-1)!);
    return true;
  },
  select: selectOrMove,
  shapes: reshape,
};

export function startDrag(press: Press): Drag {
  const { tool, selection } = useEditing.getState();
  const keepsSelection = tool === 'select' && selection && encloses(selection, spanOf(press.at, press.at));
  if (!keepsSelection) {
    useTools.setState({ aim: press.at });
    setSelection(undefined);
  }
  const sketches = tool !== 'shapes';
  useControls.setState({ isDragging: true });
  if (sketches) setSketching(true);
  let drawn = present().file;
  const step = STARTS[tool](press, {});
  let isOn = true;
  const move: Move = (path, isConstrained) => {
    isOn &&= step(path, isConstrained);
    if (sketches && present().file !== drawn) sketch((drawn = present().file));
    return isOn;
  };
  move([press.at], false);
  return {
    move,
    end() {
      useControls.setState({ isDragging: false });
      setSketching(false);
      if (tool === 'text') document.getElementById(TEXT_FIELD_ID)?.focus();
    },
  };
}

function sketch(file: RicFile): void {
  const { view = 'picture', call, bitmap } = shownPicture()!.scene;
  const drawn = unlessRefused(() => render(file, view, { ...call, workLimit: SKETCH_WORK }));
  if (drawn) showSketch(reframe(drawn, bitmap));
}

function brushFor({ erases }: Press): Brush {
  return { ...useTools.getState(), isBlack: !erases };
}

function freehand(press: Press, gesture: object): Move {
  let { bitmap } = sheetIn();
  let last = press.at;
  return (path, isConstrained) => {
    for (const point of path) {
      const isLevel = Math.abs(point.x - press.at.x) >= Math.abs(point.y - press.at.y);
      const next = !isConstrained
        ? point
        : isLevel
          ? { ...point, y: press.at.y }
          : { ...point, x: press.at.x };
      bitmap = paintLine(bitmap, last, next, brushFor(press));
      last = next;
    }
    return editPixels(() => bitmap, gesture);
  };
}

function shape(paint: (bitmap: Bitmap, from: Point, to: Point, brush: Brush) => Bitmap, isLine = false) {
  return (press: Press, gesture: object): Move =>
    (path, isConstrained) => {
      const to = isConstrained ? constrained(press.at, path.at(-1)!, isLine) : path.at(-1)!;
      return editPixels(({ bitmap }) => paint(bitmap, press.at, to, brushFor(press)), gesture);
    };
}

function travelled({ at }: Press, path: readonly Point[], isConstrained: boolean): Point {
  const to = isConstrained ? constrained(at, path.at(-1)!, true) : path.at(-1)!;
  return { x: to.x - at.x, y: to.y - at.y };
}

function selectOrMove(press: Press, gesture: object): Move {
  const held = useEditing.getState().selection && lifted();
  return (path, isConstrained) => {
    if (held) return moveLifted(held, travelled(press, path, isConstrained), gesture);
    const to = isConstrained ? constrained(press.at, path.at(-1)!, false) : path.at(-1)!;
    setSelection(to.x === press.at.x && to.y === press.at.y ? undefined : spanOf(press.at, to));
    return true;
  };
}

function reshape(press: Press, gesture: object): Move {
  const caught = catchAt(press);
  openRecords();
  useControls.setState({ selectedRecord: caught?.index });
  if (!caught) return () => false;
  const { index, grip } = caught;
  const record = versionBefore(gesture).file.ops[index]!;
  return (path, isConstrained) => {
    const by = travelled(press, path, isConstrained);
    return edit(
      (file) => (by.x || by.y ? replaceRecord(file, index, dragged(record, grip, by)) : file),
      gesture,
    );
  };
}

/** A handle of the selected record, or else the topmost record that paints at or near the press. */
function catchAt({ at, reach }: Press): { index: number; grip: Grip } | undefined {
  const { file } = present();
  const { view = 'picture', call, bitmap } = shownPicture()!.scene;
  const selected = useControls.getState().selectedRecord;
  const distance = ({ x, y }: Point): number => Math.hypot(x - at.x, y - at.y);
  const handles = selected === undefined ? [] : (unlessRefused(() => handlesOf(file, selected, call)) ?? []);
  const [nearest] = handles
    .filter((handle) => distance(handle) <= reach)
    .sort((a, b) => distance(a) - distance(b));
  if (nearest) return { index: selected!, grip: nearest };

  const spots = [-1, 0, 1].flatMap((right) => [-1, 0, 1].map((up) => ({ x: at.x + right, y: at.y + up })));
  const painters = spots.flatMap(({ x, y }) => {
    const painter = unlessRefused(() => lastPainter(file, x, y, view, { ...call, workLimit: SKETCH_WORK }));
    // The white of a copy is just paper.
    return painter === undefined || (file.ops[painter]!.type === 'copybits' && !bitmap.get(x, y))
      ? []
      : painter;
  });
  const index = Math.max(...painters);
  return index >= 0 ? { index, grip: wholeOf(file.ops[index]!) } : undefined;
}
