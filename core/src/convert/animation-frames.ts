import { natureOf } from '../analyse/analyse.js';
import type { Use } from '../analyse/parameters.js';
import { enclosingRange } from '../analyse/ranges.js';
import type { Bitmap } from '../draw/bitmap.js';
import type { Call, View } from '../draw/call.js';
import { render } from '../draw/render.js';
import type { RicFile } from '../format/ops.js';
import { LIMITS } from '../limits.js';

/** Every frame of a file in which parameter 0 picks one, as in those of `framesToRic`. Undefined for any other. */
export function framesOfAnimation(file: RicFile, view: View, call?: Call): Bitmap[] | undefined {
  const { kind, parameters } = natureOf(file);
  const [parameter, ...others] = parameters;
  if (kind === 'font' || parameter?.index !== 0 || others.length > 0) return undefined;
  if (parameter.isCharacter || !parameter.uses.every(picksFrame)) return undefined;
  // The parameter's own range leaves out equal frames at either end.
  const slots = parameter.uses.map(({ varmap }) => varmap);
  const points = file.ops.flatMap((op) => (op.type === 'varmap' && slots.includes(op.id) ? op.points : []));
  const { min, max } = enclosingRange(points.map(({ domain }) => ({ min: domain, max: domain })));
  const length = max - min + 1;
  if (points.length === 0 || length > LIMITS.frames) return undefined;
  return Array.from({ length }, (_, frame) => render(file, view, { ...call, args: [min + frame] }));
}

function picksFrame({ type, field, varmap }: Use): boolean {
  return type === 'copybits' && varmap !== undefined && ['spriteId', 'srcX', 'srcY'].includes(field);
}
