import { toInt16 } from '../draw/arithmetic.js';
import { checkCall, type Call } from '../draw/call.js';
import { Extent } from '../draw/extent.js';
import { Interpreter } from '../draw/interpreter.js';
import type { Scope } from '../draw/arguments-and-slots.js';
import { MOST_FILLED_POINTS } from '../draw/shapes.js';
import { isFilled, type SpritePixels } from '../draw/surface.js';
import type { DiagnosticList } from '../format/diagnostics.js';
import type { Fault } from '../format/faults.js';
import { LAYOUTS, nameOf, opcodeOf } from '../format/layouts.js';
import type { Op, PolygonOp, RicFile } from '../format/ops.js';
import { referencesOf } from '../format/argument-references.js';
import { FIRST_REFERENCE, FONT_SLOTS, isFontDescription } from '../format/words.js';
import { Budget } from '../limits.js';

/** Notices copies that read bytes which their sprite does not have. */
class SourceWatcher extends Extent {
  strayed = false;

  override blit(
    { rows, rowBytes }: SpritePixels,
    srcX: number,
    srcY: number,
    width: number,
    height: number,
  ): void {
    if (width <= 0 || height <= 0) return;
    const firstByte = (rows - srcY - height) * rowBytes + Math.floor(srcX / 8);
    const lastByte = (rows - 1 - srcY) * rowBytes + Math.floor((srcX + width - 1) / 8);
    this.strayed ||= firstByte < 0 || lastByte >= rows * rowBytes;
  }
}

/** Runs the file and adds what goes wrong on the way. Throws if that takes more than the work limit. */
export function addDrawingFaults(file: RicFile, call: Call | undefined, diagnostics: DiagnosticList): void {
  const checked = checkCall(call);
  const watcher = new SourceWatcher(new Budget(checked.workLimit));
  const interpreter = new Interpreter(checked, 'picture', watcher);

  for (const [index, op] of file.ops.entries()) {
    const add = ([code, message]: Fault): void => diagnostics.add(code, file.offsets[index]!, index, message);
    watcher.strayed = false;
    if (!interpreter.step(op)) {
      const message = `LEGO's firmware does not know the ${nameOf(op)} record, so it stops drawing here. Use the enhanced firmware.`;
      if (opcodeOf(op) < LAYOUTS.length) add(['unsupported-opcode', message]);
      return;
    }
    if (watcher.strayed) {
      const message =
        'This copy reaches outside its sprite. That part is shown white; a brick would show random dots.';
      add(['outside-sprite', message]);
    }
    referenceFaults(op, interpreter.scope).forEach(add);
    const fault = valueFault(op, interpreter.scope);
    if (fault) add(fault);
  }
}

function referenceFaults(op: Op, scope: Scope): Fault[] {
  const { args, rules } = scope.call;
  const faults = new Map<Fault[0], string>();
  const checkSlot = (slot: number): void => {
    if (!scope.sprite(slot)) return;
    const message = `This record looks for a varmap in slot ${slot}, which holds a sprite. The parameter is used as it is here; a brick may do anything. Give the two different ids.`;
    faults.set('sprite-as-varmap', message);
  };

  if (isFontDescription(op) && rules.drawsFonts) {
    [FONT_SLOTS.x, FONT_SLOTS.y, FONT_SLOTS.width, FONT_SLOTS.height].forEach(checkSlot);
  }
  for (const reference of referencesOf(op)) {
    checkSlot(reference.slot);
    const index = reference.index & rules.argumentMask;
    if (index < args.length) continue;
    const outcome =
      rules.missingArgument === 'word'
        ? `so the brick uses the reference's own bits as a number: ${toInt16(reference.word)}`
        : 'so 0 is used here; a brick would use a random number';
    faults.set(
      'missing-argument',
      `Parameter ${index} was not passed, ${outcome}. Pass at least ${index + 1}.`,
    );
  }
  return [...faults];
}

function valueFault(op: Op, scope: Scope): Fault | undefined {
  const negativeRadius = (...words: number[]): Fault | undefined =>
    words.some((word) => toInt16(scope.value(word)) < 0)
      ? [
          'negative-radius',
          `This ${op.type} has a negative radius. It is left out here; a brick may draw anything.`,
        ]
      : undefined;

  switch (op.type) {
    case 'copybits':
      return missingSprite(scope, scope.value(op.spriteId));
    case 'description':
      return isFontDescription(op) && scope.call.rules.drawsFonts
        ? missingSprite(scope, FONT_SLOTS.sprite)
        : undefined;
    case 'circle':
      return negativeRadius(op.radius);
    case 'ellipse':
      return negativeRadius(op.radiusX, op.radiusY);
    case 'polygon':
      return polygonFault(op, scope);
    default:
      return undefined;
  }
}

function missingSprite(scope: Scope, id: number): Fault | undefined {
  if (scope.sprite(id)) return undefined;
  return [
    'missing-sprite',
    `This record copies from sprite ${id}, but no sprite with that id comes before it, so it draws nothing.`,
  ];
}

function polygonFault(polygon: PolygonOp, scope: Scope): Fault | undefined {
  const { options, points } = polygon;
  if (points.length > MOST_FILLED_POINTS && isFilled(scope.options(options))) {
    const message = `The brick cannot fill a polygon of more than ${MOST_FILLED_POINTS} points, so this one draws nothing. Split it in two.`;
    return ['too-many-points', message];
  }
  if (followsParameters(polygon)) return ['polygon-in-flash', POLYGON_WITH_PARAMETERS];
  if (scope.call.x === 0 && scope.call.y === 0) return undefined;
  const message =
    'From a file, a brick draws a polygon as if the position were 0, 0. Draw it with lines, or hold the picture in an array (GraphicArrayOut).';
  return ['polygon-in-flash', message];
}

export const POLYGON_WITH_PARAMETERS =
  'From a file, a brick draws a polygon wrongly if its points use parameters. Draw it with lines, or hold the picture in an array (GraphicArrayOut).';

/** The firmware resolves a polygon by overwriting its points, which has no effect in flash memory. */
export function followsParameters(op: Op): boolean {
  return op.type === 'polygon' && op.points.some(({ x, y }) => Math.max(x, y) >= FIRST_REFERENCE);
}
