// resvg is built for WebAssembly without files, network or scripts, so it can load nothing from outside the drawing.
import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { requireInteger } from '../errors.js';
import { decodeText } from '../io/text.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { resvgStarter, type OpenDrawing } from './resvg.js';
import { charactersOf } from './svg-font.js';
import { checkEntities, checkParts, hasSlowFilters, tooComplex } from './svg-limits.js';
import { rewriteSvg } from './svg-rewrite.js';

export type DrawSvg = (
  file: Uint8Array,
  zoom?: number,
) => RgbaImage & { readonly warnings: readonly string[] };

/** A drawing fills the screen so many times over, so that its thin lines are seen and a crop stays sharp. */
const SCALE = 4;
const MOST_ZOOM = 8;
/** One step of applying styles takes as long as this many of drawing. */
const STYLE_STEP = 1200;
const MOST_NAMED_CHARACTERS = 10;
const NAMESPACES = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
const USE_PATHS = 'Turn the text into paths in a drawing program.';
const WARNINGS = {
  noFont: `The text in this SVG is left out, because its fonts are not in the file. ${USE_PATHS}`,
  flowedText: `Some text in this SVG is HTML or flowed text, which is left out. ${USE_PATHS}`,
  links: 'This SVG links to images outside the file, which are left out. Embed them in a drawing program.',
  filters: 'The filters of this SVG, such as blurs and shadows, are over the filter limit and are left out.',
};

/** Without a font, text is left out. */
export function svgDrawer(wasm: Uint8Array, font?: Uint8Array): DrawSvg {
  const startResvg = resvgStarter(wasm);
  return (file, zoom = 1) => {
    requireInteger('zoom', zoom, 1, MOST_ZOOM);
    checkFileSize(file.length, LIMITS.svgBytes);
    try {
      return draw(startResvg, file, zoom, font);
    } catch (error) {
      // That is how the library stops when its memory, its stack or its steps are used up.
      throw error instanceof Error && /^(Runtime|Range)Error$/.test(error.name) ? tooComplex(error) : error;
    }
  };
}

function draw(
  startResvg: (steps: number) => OpenDrawing,
  file: Uint8Array,
  zoom: number,
  givenFont?: Uint8Array,
): ReturnType<DrawSvg> {
  const source = withNamespaces(decodeText(file).trimStart());
  checkEntities(source);
  checkParts(source);
  let stepsLeft: number = LIMITS.svgSteps;
  let characters: Set<string> | undefined;
  const { svg, hasText, losesFlowedText, losesLinks, lacking } = rewriteSvg(
    source,
    (character) => !givenFont || (characters ??= charactersOf(givenFont)).has(character),
    (steps) => {
      if ((stepsLeft -= steps * STYLE_STEP) < 0) throw tooComplex();
    },
  );
  const open = startResvg(stepsLeft);
  const font = hasText ? givenFont : undefined;
  const first = open(svg, { font });
  const simplified = first.simplified();
  first.free();
  checkParts(simplified, true);
  const dropsFilters = hasSlowFilters(simplified);
  const fitTo =
    first.width * SCREEN.height > first.height * SCREEN.width
      ? ({ mode: 'width', value: SCREEN.width * SCALE * zoom } as const)
      : ({ mode: 'height', value: SCREEN.height * SCALE * zoom } as const);
  const drawn = dropsFilters ? simplified.replace(/\sfilter="[^"]*"/g, '') : svg;
  const warnings = [
    hasText && !font && WARNINGS.noFont,
    lacking.length > 0 && lackingWarning(lacking),
    losesFlowedText && WARNINGS.flowedText,
    losesLinks && WARNINGS.links,
    dropsFilters && WARNINGS.filters,
  ].filter((warning) => warning !== false);
  return { ...dividedByAlpha(open(drawn, { fitTo, font }).render()), warnings };
}

function lackingWarning(lacking: readonly string[]): string {
  const more = lacking.length - MOST_NAMED_CHARACTERS;
  const named = `“${lacking.slice(0, MOST_NAMED_CHARACTERS).join('')}”${more > 0 ? ` and ${more} more` : ''}`;
  return `The text in this SVG is drawn without ${named}, which the built-in font for SVG lacks. ${USE_PATHS}`;
}

function dividedByAlpha(image: RgbaImage): RgbaImage {
  const { data } = image;
  for (let at = 0; at < data.length; at += 4)
    for (let channel = at; channel < at + 3; channel++)
      data[channel] = (data[channel]! * 255) / (data[at + 3]! || 1);
  return image;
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
