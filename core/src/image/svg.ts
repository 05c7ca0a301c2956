// resvg is built for WebAssembly without files, network or scripts, so it can load nothing from outside the drawing.
import type * as Resvg from '@resvg/resvg-wasm';
import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { requireInteger } from '../errors.js';
import { decodeText } from '../io/text.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { checkEntities, checkParts, hasSlowFilters, tooComplex } from './svg-limits.js';
import { withMemoryLimit } from './wasm-memory.js';

export type DrawSvg = (file: Uint8Array, zoom?: number) => RgbaImage & { readonly warnings: readonly string[] };

/** A drawing fills the screen so many times over, so that its thin lines are seen and a crop stays sharp. */
const SCALE = 4;
const MOST_ZOOM = 8;
const NAMESPACES = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
const WARNINGS = {
  text: 'The text in this SVG is left out, because its fonts are not in the file. Turn the text into paths in a drawing program.',
  links: 'This SVG links to images outside the file, which are left out. Embed them in a drawing program.',
  filters: 'The filters of this SVG, such as blurs and shadows, are over the filter limit and are left out.',
};

let started: Promise<void> | undefined;

export async function loadSvg(readWasm: () => Promise<Uint8Array>): Promise<DrawSvg> {
  const [resvg, wasm] = await Promise.all([import('@resvg/resvg-wasm'), readWasm()]);
  await (started ??= resvg.initWasm(withMemoryLimit(wasm, LIMITS.svgMemory)));
  return (file, zoom = 1) => {
    requireInteger('zoom', zoom, 1, MOST_ZOOM);
    try {
      return draw(resvg, file, zoom);
    } catch (error) {
      // That is how the library stops when its memory or its stack is used up.
      throw error instanceof Error && /^(Runtime|Range)Error$/.test(error.name) ? tooComplex(error) : error;
    }
  };
}

function draw(resvg: typeof Resvg, file: Uint8Array, zoom: number): ReturnType<DrawSvg> {
  checkFileSize(file.length, LIMITS.svgBytes);
  const source = withNamespaces(decodeText(file).trimStart());
  checkEntities(source);
  checkParts(source);
  // The simplified drawing has its styles applied, and so shows what will really be drawn.
  const { simplified, width, height } = opened(resvg, source, {}, (drawing) => ({
    simplified: drawing.toString(),
    width: drawing.width,
    height: drawing.height,
  }));
  checkParts(simplified, true);
  const dropsFilters = hasSlowFilters(simplified);
  const fitTo =
    width * SCREEN.height > height * SCREEN.width
      ? ({ mode: 'width', value: SCREEN.width * SCALE * zoom } as const)
      : ({ mode: 'height', value: SCREEN.height * SCALE * zoom } as const);
  const drawn = dropsFilters ? simplified.replace(/\sfilter="[^"]*"/g, '') : source;
  const warnings = [
    /<(\w+:)?(text|flowRoot)[\s>]/.test(source) && WARNINGS.text,
    /<(\w+:)?image\s[^<>]*href\s*=\s*["'](?!\s*data:)/.test(source) && WARNINGS.links,
    dropsFilters && WARNINGS.filters,
  ].filter((warning) => warning !== false);
  return { ...opened(resvg, drawn, { fitTo }, pixelsOf), warnings };
}

type Drawing = InstanceType<typeof Resvg.Resvg>;

function opened<Result>(
  resvg: typeof Resvg,
  svg: string,
  options: Resvg.ResvgRenderOptions,
  use: (drawing: Drawing) => Result,
): Result {
  const drawing = new resvg.Resvg(svg, { ...options, dpi: 96 });
  const result = use(drawing);
  // Not after a failure: the drawing is then still borrowed, and that error would hide the first.
  drawing.free();
  return result;
}

function pixelsOf(drawing: Drawing): RgbaImage {
  const image = drawing.render();
  const { width, height } = image;
  const data = new Uint8ClampedArray(image.pixels);
  image.free();
  // Its colours come multiplied by their alpha.
  for (let at = 0; at < data.length; at += 4)
    for (let channel = at; channel < at + 3; channel++)
      data[channel] = (data[channel]! * 255) / (data[at + 3]! || 1);
  return { width, height, data };
}

/** An icon that was copied from a web page states none. */
function withNamespaces(svg: string): string {
  return svg.replace(/<svg(?=[\s>])([^<>]*)/, (_, attributes: string) => {
    const missing = Object.entries(NAMESPACES).filter(
      ([name]) => !new RegExp(`${name}\\s*=`).test(attributes),
    );
    return `<svg${missing.map(([name, value]) => ` ${name}="${value}"`).join('')}${attributes}`;
  });
}
