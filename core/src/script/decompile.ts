import { stopIndex } from '../analyse/reached-records.js';
import { fieldsOf, isDrawingOp, layoutOf, nameOf } from '../format/layouts.js';
import type { KnownOp, Op, PolygonOp, RicFile, SpriteOp, VarmapOp } from '../format/ops.js';
import { FIRST_REFERENCE, isFontDescription, optionNames } from '../format/words.js';
import { LARGEST_SPRITE_BYTES } from '../format/write.js';
import { plural } from '../wording.js';
import { spellRow, spellValue } from './values.js';

export interface Script {
  readonly text: string;
  /** What RICScript cannot express. If there is nothing, the text compiles to the file's exact bytes. */
  readonly warnings: readonly string[];
}

type Warn = (change: string) => void;

const LINE_WIDTH = 100;
const MOST_WARNINGS = 20;

export function toScript(file: RicFile): Script {
  const lines: string[] = [];
  const warnings: string[] = [];
  const warnAt =
    (index: number): Warn =>
    (change) => {
      warnings.push(`At byte ${file.offsets[index]}: ${change}.`);
      lines.push(`// Changed: ${change}.`);
    };

  const stop = stopIndex(file);
  for (const [index, op] of file.ops.entries()) {
    if (index === stop) {
      warnAt(index)(
        `a record with the unknown ${nameOf(op)} is left out, and all that follows it is commented out`,
      );
      continue;
    }
    const statement = statementFor(op, warnAt(index));
    if (statement) lines.push(index > stop ? statement.replace(/^/gm, '// ') : statement);
  }
  if (file.tail.length > 0) {
    warnAt(file.ops.length)(`${plural(file.tail.length, 'damaged byte')} at the end cannot be written`);
  }

  const hidden = warnings.splice(MOST_WARNINGS).length;
  if (hidden > 0) warnings.push(`…and ${plural(hidden, 'more change')}, marked in the text.`);
  return { text: `${lines.join('\n')}\n`, warnings };
}

function statementFor(op: Op, warn: Warn): string | undefined {
  if (op.type === 'raw') return omit(warn, `a ${nameOf(op)} record that the brick does not draw`);
  if (op.extra) warn(`${plural(op.extra.length, 'unused byte')} after this ${op.type} cannot be written`);
  if (isFontDescription(op)) return `fontout(${op.width}, ${op.height});`;

  const parts = partsOf(op, warn);
  if (!parts) return undefined;
  const opening = `${layoutOf(op.type).keyword}(`;
  const body = op.type === 'sprite' ? parts.join(',\n  ') : wrapped(parts, opening.length);
  const options = isDrawingOp(op) && op.options < FIRST_REFERENCE ? optionNames(op.options).join(', ') : '';
  return `${opening}${body});${options && ` // ${options}`}`;
}

function partsOf(op: KnownOp, warn: Warn): string[] | undefined {
  switch (op.type) {
    case 'sprite':
      return spriteParts(op, warn);
    case 'varmap': {
      const points = atLeast(2, op, warn)?.map(({ domain, range }) => `f(${domain})=${range}`);
      return points && [String(op.id), ...points];
    }
    case 'polygon': {
      const points = atLeast(3, op, warn)?.map(({ x, y }) => `(${spellValue(x)}, ${spellValue(y)})`);
      return points && [spellValue(op.options), ...points];
    }
    default:
      return fieldsOf(op).map(({ word, isValue }) => (isValue ? spellValue(word) : String(word)));
  }
}

function spriteParts({ id, rows, rowBytes, data }: SpriteOp, warn: Warn): string[] | undefined {
  const size = rows * rowBytes;
  if (size === 0 || size > LARGEST_SPRITE_BYTES)
    return omit(warn, `a sprite of ${rows} rows of ${rowBytes} bytes`);
  if (data.length < size) warn(`the missing part of sprite ${id} is written as white`);
  const whole = new Uint8Array(size);
  whole.set(data);
  return [
    String(id),
    ...Array.from({ length: rows }, (_, row) =>
      spellRow(whole.subarray(row * rowBytes, (row + 1) * rowBytes)),
    ),
  ];
}

/** The record's points, with the last repeated if the language asks for more. */
function atLeast<Holder extends VarmapOp | PolygonOp>(
  least: number,
  op: Holder,
  warn: Warn,
): Holder['points'][number][] | undefined {
  const points = [...op.points];
  if (points.length === 0) return omit(warn, `a ${op.type} without points`);
  if (op.count > points.length)
    warn(`this ${op.type} declares ${op.count} points but holds only ${points.length}`);
  if (points.length < least)
    warn(`the last point of this ${op.type} is repeated, since the language needs ${least}`);
  while (points.length < least) points.push(points.at(-1)!);
  return points;
}

function omit(warn: Warn, what: string): undefined {
  warn(`${what} is left out`);
}

function wrapped(parts: readonly string[], startColumn: number): string {
  let text = '';
  let column = startColumn;
  for (const part of parts) {
    const breaks = column + part.length > LINE_WIDTH;
    if (text) text += breaks ? ',\n  ' : ', ';
    text += part;
    column = (breaks ? 2 : column) + part.length + 2;
  }
  return text;
}
