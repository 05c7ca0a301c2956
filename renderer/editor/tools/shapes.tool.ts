// The Shapes and Handles tool, which changes records on the canvas.
import { lastPainter, unlessRefused, type Point } from 'ric-core';
import { dragged, gripOfAll, handlesOf, replaceRecord, type Grip } from 'ric-core/edit/internal';
import { useControls } from '../../state/controls';
import { shownPicture } from '../../state/display';
import { openRecords } from '../../state/inspector';
import { editRecords, presentFile } from '../draft/runner';
import { travelled, type Move, type Press } from './tool';
import { SKETCH_WORK } from '../draft/show-on-canvas';

export function reshape(press: Press, gesture: object): Move {
  const caught = catchAt(press);
  openRecords();
  useControls.setState({ selectedRecord: caught?.index });
  if (!caught) return () => false;
  const { index, grip } = caught;
  const record = presentFile().ops[index]!;
  return (path, isConstrained) => {
    const by = travelled(press, path, isConstrained);
    return editRecords(
      (file) => (by.x || by.y ? replaceRecord(file, index, dragged(record, grip, by)) : file),
      gesture,
    );
  };
}

/** A handle of the selected record, or else the topmost record that paints at or near the press. */
function catchAt({ at, reach }: Press): { index: number; grip: Grip } | undefined {
  const file = presentFile();
  const { view = 'picture', call, bitmap } = shownPicture()!.scene;
  const selected = useControls.getState().selectedRecord;
  const distance = ({ x, y }: Point): number => Math.hypot(x - at.x, y - at.y);
  const handles = selected === undefined ? [] : (unlessRefused(() => handlesOf(file, selected, call)) ?? []);
  const [nearest] = handles
    .filter((handle) => distance(handle) <= Math.max(reach, 1))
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
  return index >= 0 ? { index, grip: gripOfAll(file.ops[index]!) } : undefined;
}
