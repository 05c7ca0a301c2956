// Turns an SVG as browsers know it into one that resvg draws the same, and notes what has to be left out.
import { NO_VARIABLES, resolved, variablesOf, type Spend, type Variables } from './css-values.js';
import { styledAttributes } from './svg-attributes.js';
import { cascadeOf } from './svg-cascade.js';
import { DEEPEST, tooComplex } from './svg-limits.js';
import { escaped, isElement, parseSvg, startTagWith, type SvgElement } from './svg-tree.js';

export interface Rewritten {
  readonly svg: string;
  readonly hasText: boolean;
  /** Whether it has text that is HTML, or flows in a shape, with no plain text to stand in. */
  readonly losesFlowedText: boolean;
  readonly losesLinks: boolean;
  /** The characters of its text that the font lacks. */
  readonly lacking: readonly string[];
}

interface Place {
  readonly variables: Variables;
  readonly depth: number;
  readonly isInText: boolean;
  /** Within a copy that was made for a `<use>`: the elements that are being copied. */
  readonly copying: readonly SvgElement[];
}

/** draw.io adds a link with "Text is not SVG - cannot display" for programs that draw its plain text, as we do. */
const DRAW_IO_NOTICE = /\/(svg-export-text-problems|16000042487)$/;
const NOT_DRAWN = new Set(['style', 'script', 'title', 'desc', 'metadata']);
const FLOWED = new Set(['foreignObject', 'flowRoot']);
const URL_VALUE = /^url\(([^)]*)\)(.*)/s;
const STEPS_AN_ELEMENT = 20;

export function rewriteSvg(
  source: string,
  hasCharacter: (character: string) => boolean,
  spend: Spend,
): Rewritten {
  const tree = parseSvg(source);
  const declarationsOf = cascadeOf(tree, spend);
  const byId = new Map(tree.elements.toReversed().map((element) => [element.attributes.get('id'), element]));
  const hasVariables = /var\(/i.test(source);
  const lacking = new Set<string>();
  const found = { hasText: false, losesFlowedText: false, losesLinks: false };
  const copies: string[] = [];
  const root = tree.elements[0];
  let rootVariables = NO_VARIABLES;

  const drawable = (raw: string): string => {
    const text = tree
      .textOf(raw)
      .normalize()
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '');
    found.hasText ||= /\S/.test(text);
    const drawn = text.replace(/[^\t\n -~]/gu, (character) => {
      if (hasCharacter(character)) return character;
      if (/\S/.test(character)) lacking.add(character);
      return ' ';
    });
    return escaped(drawn);
  };

  /** A paint, clip or filter in another file gives way to this file's own of that id, or to the paint's fallback. */
  const keepUrlsInside = (attributes: Map<string, string>): void => {
    for (const [name, value] of attributes) {
      const [, url, fallback = ''] = URL_VALUE.exec(value) ?? [];
      const [file, id] = url?.replace(/["']/g, '').trim().split('#') ?? [];
      if (file === undefined || file.startsWith('data:')) continue;
      const isInside = file === '' || (id !== undefined && byId.has(id));
      found.losesLinks ||= !isInside;
      attributes.set(name, isInside ? `url(#${id})${fallback}` : fallback.trim() || 'none');
    }
  };

  const write = (element: SvgElement, place: Place, id?: string): string => {
    const { name, children } = element;
    if (place.depth > DEEPEST) throw tooComplex();
    const hrefName = [...element.attributes.keys()].find((key) => /(^|:)href$/.test(key)) ?? '';
    const href = element.attributes.get(hrefName)?.trim() ?? '';
    const linksOut = /^(image|feImage|use)$/.test(name) && !/^(#|data:|$)/.test(href);
    found.losesLinks ||= linksOut;
    found.losesFlowedText ||= FLOWED.has(name) && holdsText(element) && !hasStandIn(element);
    const isNotice = name === 'a' && DRAW_IO_NOTICE.test(href);
    // A tag that is never closed stays, so that resvg says that the file is cut off.
    if ((linksOut || isNotice || FLOWED.has(name) || NOT_DRAWN.has(name)) && isClosed(element)) return '';

    spend(STEPS_AN_ELEMENT + (place.copying.length > 0 ? element.startTag.length / 4 : 0));
    const declarations = declarationsOf(element);
    const variables = variablesOf(declarations, place.variables, spend);
    if (element === root) rootVariables = variables;
    const attributes = styledAttributes(element.attributes, declarations, (value) => {
      spend(1 + value.length / 8);
      return resolved(value, variables, spend);
    });
    keepUrlsInside(attributes);
    if (place.copying.length > 0) attributes.delete('id');
    if (id) attributes.set('id', id);

    const inside = {
      ...place,
      variables,
      depth: place.depth + 1,
      isInText: place.isInText || name === 'text',
    };
    // What is used takes its variables from the place of use, so it needs a copy wherever they may differ.
    const used = name === 'use' && hasVariables && href.startsWith('#') ? byId.get(href.slice(1)) : undefined;
    if (used && variables !== rootVariables && !place.copying.includes(used)) {
      const index = copies.push('') - 1;
      attributes.set(hrefName, `#ric-copy-${index}`);
      copies[index] = write(used, { ...inside, copying: [...place.copying, used] }, `ric-copy-${index}`);
    }
    const content = children.map((child) => {
      if (isElement(child)) return write(child, inside);
      if (place.copying.length > 0) spend(child.length / 4);
      return inside.isInText ? drawable(child) : child;
    });
    if (element === root && copies.length > 0) content.push(`<defs>${copies.join('')}</defs>`);
    const isSame =
      attributes.size === element.attributes.size &&
      [...attributes].every(([key, value]) => element.attributes.get(key) === value);
    return (
      (isSame ? element.startTag : startTagWith(element, attributes)) + content.join('') + element.endTag
    );
  };

  const top: Place = { variables: NO_VARIABLES, depth: 0, isInText: false, copying: [] };
  const svg = tree.document.children.map((child) => (isElement(child) ? write(child, top) : child)).join('');
  return { svg, ...found, lacking: [...lacking] };
}

function isClosed({ startTag, endTag }: SvgElement): boolean {
  return endTag !== '' || startTag.endsWith('/>');
}

function holdsText({ name, children }: SvgElement): boolean {
  return (
    name !== 'style' && children.some((child) => (isElement(child) ? holdsText(child) : /\S/.test(child)))
  );
}

function hasStandIn(element: SvgElement): boolean {
  const { name, children } = element.parent!;
  return name === 'switch' && !FLOWED.has(children.findLast(isElement)!.name);
}
