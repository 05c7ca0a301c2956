// The Shapes and Handles tool, which changes records on the canvas.
import { MousePointer2 } from 'lucide-react';
import { lastPainter, unlessRefused, type Point } from 'ric-core';
import { dragged, gripOfAll, handlesOf, replaceRecord, type Grip } from 'ric-core/edit/internal';
import type { Editor, Press } from '../context';
import { SKETCH_WORK } from '../draft/show-on-canvas';
import { travelled, type Move, type Tool } from './tool';

const MOST_HANDLES = 200;

export const tool: Tool = {
  icon: MousePointer2,
  hint: 'Drag a shape, or one of its handles.',
  editsRecords: true,
  handles(_, picture, record) {
    const all =
      picture &&
      record !== undefined &&
      unlessRefused(() => handlesOf(picture.file, record, picture.scene.call));
    return (all || []).slice(0, MOST_HANDLES).map(({ x, y }) => ({ x: x + 0.5, y: y + 0.5 }));
  },
  press: reshape,
};

function reshape(editor: Editor, press: Press, gesture: object): Move {
  const caught = catchAt(editor, press);
  editor.inspector.showSection('records');
  editor.controls.selectRecord(caught?.index);
  if (!caught) return () => false;
  const { index, grip } = caught;
  const record = editor.runner.file.ops[index]!;
  return (path, isConstrained) => {
    const by = travelled(press, path, isConstrained);
    return editor.runner.editRecords(
      (file) => (by.x || by.y ? replaceRecord(file, index, dragged(record, grip, by)) : file),
      gesture,
    );
  };
}

/** A handle of the selected record, or else the topmost record that paints at or near the press. */
function catchAt(editor: Editor, { at, reach }: Press): { index: number; grip: Grip } | undefined {
  const file = editor.runner.file;
  const { view = 'picture', call, bitmap } = editor.display.picture!.scene;
  const selected = editor.controls.state.selectedRecord;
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
