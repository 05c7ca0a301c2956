import { RicError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { areaScaleOf, crossingsOf, embeddedPixelsOf, filledAreaOf, numbersOf } from './svg-areas.js';
import { TAGS } from './svg-tree.js';

interface Element {
  /** Its own share of `LIMITS.svgParts`. */
  readonly parts: number;
  /** The share of the drawing that one of its square units covers. */
  readonly areaScale: number;
  /** Its children, and the ids of what it refers to. */
  readonly uses: (Element | string)[];
}

export const DEEPEST = 200;
/** Drawing so many characters of a path costs about as much as one more element. */
const CHARACTERS_A_PART = 100;
const DASHES_A_PART = 5;
/** These are drawn on a layer of their own, which is as large as the drawing. */
const LAYER_PARTS = 10;
/** For filling the whole drawing once. */
const COVER_PARTS = 40;
/** Sorting a path's edges mostly waits for memory, and so takes longer than its steps say. */
const CROSSINGS_A_PART = 2000;
const EMBEDDED_PIXELS_A_PART = 600;

export function tooComplex(cause?: unknown): RicError {
  const limits = `${LIMITS.svgParts} parts, ${LIMITS.svgMemory / 1024 / 1024} MiB of memory or a few seconds of work`;
  const message = `This SVG is over the drawing limit of ${limits}. Export it as a PNG from a drawing program.`;
  return new RicError('work-limit', message, { cause });
}

/** Drawing programs abbreviate names and styles with entities. Nested ones only serve to multiply. */
export function checkEntities(svg: string): void {
  const values = Array.from(svg.matchAll(/<!ENTITY\s[^"'<]*("[^"]*"|'[^']*')/g), (match) => match[1]!);
  if (values.length === 0) return;
  const longest = values.reduce((most, { length }) => Math.max(most, length), 0);
  const multiplies = values.some((value) => /<|&(?!amp;|quot;|apos;|#)/.test(value));
  if (multiplies || longest * svg.split('&').length > LIMITS.svgBytes) throw tooComplex();
}

/** Counts an element again for each time that it is referred to, without making the copies. */
export function checkParts(svg: string, isSimplified = false): void {
  const { root, byId } = outlineOf(svg, isSimplified);
  const totals = new Map<Element, number>();
  const total = (element: Element | undefined, depth: number): number => {
    if (!element) return 0;
    if (depth > DEEPEST) throw tooComplex();
    if (!totals.has(element)) {
      // The library skips a reference that leads back to itself.
      totals.set(element, 0);
      const used = element.uses.map((use) => total(typeof use === 'string' ? byId.get(use) : use, depth + 1));
      totals.set(
        element,
        used.reduce((sum, parts) => sum + parts, element.parts),
      );
    }
    return totals.get(element)!;
  };
  if (total(root, 0) > LIMITS.svgParts) throw tooComplex();
}

function outlineOf(svg: string, isSimplified: boolean): { root: Element; byId: Map<string, Element> } {
  const root: Element = { parts: 0, areaScale: 1, uses: [] };
  const open = [root];
  const byId = new Map<string, Element>();
  let count = 0;
  for (const [, closes, name, attributes = ''] of svg.matchAll(TAGS)) {
    if (closes && open.length > 1) open.pop();
    if (closes || !name) continue;
    if (++count > LIMITS.svgParts) throw tooComplex();
    const references = attributes.matchAll(/(?:href\s*=\s*["']|url\(["']?)\s*#([^"')\s]+)/g);
    const isLayer = /\s(opacity|mask|clip-path)=/.test(attributes) && name === 'g';
    const areaScale = isSimplified ? open.at(-1)!.areaScale * areaScaleOf(name, attributes) : 0;
    const cover = isSimplified ? Math.min(1, areaScale * filledAreaOf(attributes) || 0) : 0;
    const element: Element = {
      areaScale,
      parts:
        (isLayer ? LAYER_PARTS : 1) +
        cover * COVER_PARTS +
        (name === 'image'
          ? embeddedPixelsOf(attributes) / EMBEDDED_PIXELS_A_PART
          : attributes.length / CHARACTERS_A_PART) +
        (isSimplified
          ? dashesOf(attributes) / DASHES_A_PART + crossingsOf(attributes, areaScale) / CROSSINGS_A_PART
          : 0),
      uses: Array.from(references, (match) => match[1]!),
    };
    const id = /\sid\s*=\s*["']([^"']*)/.exec(attributes)?.[1];
    if (id && !byId.has(id)) byId.set(id, element);
    open.at(-1)!.uses.push(element);
    if (!attributes.endsWith('/')) open.push(element);
  }
  return { root, byId };
}

/** Roughly, for the absolute pairs of coordinates in a simplified path. */
function dashesOf(attributes: string): number {
  const pattern = numbersOf(attributes, /\sstroke-dasharray="([^"]*)/);
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (!(period > 0)) return 0;
  const points = numbersOf(attributes, /\sd="([^"]*)/);
  const length = points.reduce((sum, value, at) => sum + Math.abs(value - (points[at - 2] ?? value)), 0);
  return (length * pattern.length) / period;
}

/** Whether the filters of a simplified drawing could take minutes. The time of these three grows with their numbers. */
export function hasSlowFilters(svg: string): boolean {
  const steps = svg.match(/<fe[A-Z]/g)?.length ?? 0;
  const filters = svg.match(/<filter\s/g)?.length ?? 1;
  const uses = svg.match(/\sfilter="/g)?.length ?? 0;
  const mostSteps = uses * (steps - filters + 1);
  return mostSteps > LIMITS.svgFilterSteps || /<fe(Morphology|Turbulence|ConvolveMatrix)/.test(svg);
}
