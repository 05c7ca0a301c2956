import type { CopybitsOp, NumboxOp, Op, Point, PolygonOp } from '../format/ops.js';
import { layoutOf } from '../format/layouts.js';
import { isFontDescription, Option } from '../format/words.js';
import { toInt16 } from './arithmetic.js';
import type { CheckedCall, View } from './call.js';
import { knowsOpcode, type FirmwareRules } from './firmware.js';
import { drawDigits, drawGlyphs } from './glyphs.js';
import { drawOrderedLine } from './lines.js';
import { Scope } from './arguments-and-slots.js';
import { drawEllipse, drawRectangle, fillPolygon } from './shapes.js';
import { isFilled, penFor, type Pen, type Surface } from './surface.js';
import { WrappingSurface } from './coordinate-wrap.js';

/** Work charged for reading a record, even one that paints nothing. */
const RECORD_COST = 16;

const CIRCLE = layoutOf('circle').opcode;
const ELLIPSE = layoutOf('ellipse').opcode;
const POLYGON = layoutOf('polygon').opcode;

/** Runs records as the brick does. Rendering, measuring and tracing differ only in their surface. */
export class Interpreter {
  declare readonly scope: Scope;
  declare private readonly rules: FirmwareRules;
  declare private readonly onScreen: boolean;
  declare private surface: Surface;

  constructor(call: CheckedCall, view: View, surface: Surface) {
    this.scope = new Scope(call, surface.budget);
    this.rules = call.rules;
    this.onScreen = view === 'screen';
    this.paintOn(surface);
  }

  /** Sends later records to another surface; the slots stay as they are. */
  paintOn(surface: Surface): void {
    this.surface = this.onScreen && this.rules.edge === 'wrap' ? new WrappingSurface(surface) : surface;
  }

  run(ops: readonly Op[]): void {
    for (let index = 0; index < ops.length && this.step(ops[index]!); index++);
  }

  /** Runs one record. Returns false, having drawn nothing, if the brick stops at it. */
  step(op: Op): boolean {
    const { scope, rules } = this;
    this.surface.budget.spend(RECORD_COST);
    switch (op.type) {
      case 'raw':
        return knowsOpcode(rules, op.opcode);
      case 'description':
        if (isFontDescription(op) && rules.drawsFonts) drawGlyphs(this.surface, scope, op, this.onScreen);
        return true;
      case 'sprite':
      case 'varmap':
        scope.define(op);
        return true;
      case 'copybits':
        this.copybits(op);
        return true;
      case 'pixel': {
        const x = scope.x(op.x);
        const y = scope.y(op.y);
        this.surface.fill(x, y, x, y, penFor(scope.options(op.options)));
        return true;
      }
      case 'line':
        this.line(
          scope.x(op.x1),
          scope.y(op.y1),
          scope.x(op.x2),
          scope.y(op.y2),
          penFor(scope.options(op.options)),
        );
        return true;
      case 'rectangle':
        this.shape(drawRectangle, op, op.width, op.height);
        return true;
      case 'numbox':
        this.numbox(op);
        return true;
      case 'circle':
        if (!knowsOpcode(rules, CIRCLE)) return false;
        this.shape(drawEllipse, op, op.radius, op.radius);
        return true;
      case 'ellipse':
        if (!knowsOpcode(rules, ELLIPSE)) return false;
        this.shape(drawEllipse, op, op.radiusX, op.radiusY);
        return true;
      case 'polygon':
        if (!knowsOpcode(rules, POLYGON)) return false;
        this.polygon(op);
        return true;
    }
  }

  private copybits(op: CopybitsOp): void {
    const { scope } = this;
    const sprite = scope.sprite(scope.value(op.spriteId));
    if (!sprite) return;
    this.surface.blit(
      sprite,
      scope.value(op.srcX),
      scope.value(op.srcY),
      scope.value(op.width),
      scope.value(op.height),
      scope.x(op.x),
      scope.y(op.y),
      scope.options(op.options),
    );
  }

  private line(x1: number, y1: number, x2: number, y2: number, pen: Pen): void {
    this.surface.budget.spend(RECORD_COST);
    if (this.rules.edge === 'clip') drawOrderedLine(this.surface, this.onScreen, x1, y1, x2, y2, pen);
    else this.surface.line(x1, y1, x2, y2, pen);
  }

  private shape(
    draw: typeof drawRectangle,
    op: Point & { options: number },
    across: number,
    up: number,
  ): void {
    const { scope } = this;
    const options = scope.options(op.options);
    const x = toInt16(scope.x(op.x));
    const y = toInt16(scope.y(op.y));
    draw(
      this.surface,
      x,
      y,
      toInt16(scope.value(across)),
      toInt16(scope.value(up)),
      penFor(options),
      isFilled(options),
    );
  }

  private numbox(op: NumboxOp): void {
    const { scope, rules } = this;
    let x = scope.x(op.x);
    let y = scope.y(op.y);
    if (this.onScreen) {
      x &= 0xff;
      y = ((y - rules.numberLowestY) & 0xff) + rules.numberLowestY;
    }
    y = Math.floor(y / rules.numberRowStep) * rules.numberRowStep;
    const rightEdge = this.onScreen ? rules.numberRightEdge : Infinity;
    drawDigits(this.surface, scope.value(op.value), x, y, rightEdge, scope.options(op.options));
  }

  private polygon(op: PolygonOp): void {
    const { scope } = this;
    const options = scope.options(op.options);
    const pen = penFor(options);
    this.surface.budget.spend(op.points.length * RECORD_COST);
    const points = op.points.map(({ x, y }) => ({ x: toInt16(scope.x(x)), y: toInt16(scope.y(y)) }));
    if (isFilled(options)) {
      fillPolygon(this.surface, points, pen);
      return;
    }
    // The firmware looks for the polyline bit in the stored word, not in its resolved value.
    for (let index = op.options & Option.polyline ? 1 : 0; index < points.length; index++) {
      const point = points[index]!;
      const previous = points.at(index - 1)!;
      this.line(point.x, point.y, previous.x, previous.y, pen);
    }
  }
}
