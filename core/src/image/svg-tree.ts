// Just enough of XML to change an SVG's attributes. What is not changed is passed on as it is, for resvg to judge.

export interface SvgElement {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent?: SvgElement;
  /** The element before it in its parent. */
  readonly previous?: SvgElement;
  /** Text is as the file has it, with its entities and CDATA marks. */
  readonly children: (SvgElement | string)[];
  readonly startTag: string;
  endTag: string;
}

export interface SvgTree {
  /** Holds the root and the prologue. */
  readonly document: SvgElement;
  readonly elements: readonly SvgElement[];
  /** What a piece of text between tags says. */
  readonly textOf: (raw: string) => string;
}

/** A comment, CDATA, or a tag with its slash, its name and its attributes. */
export const TAGS =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)([\w:.-]+)((?:[^<>"']+|"[^<"]*"|'[^<']*')*)>?/g;
const ATTRIBUTES = /\s([^\s="']+)\s*=\s*("[^"]*"|'[^']*')/g;
const PREDEFINED = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPES = new Map(Object.entries(PREDEFINED).map(([name, sign]) => [sign, `&${name};`]));

export function isElement(node: SvgElement | string): node is SvgElement {
  return typeof node !== 'string';
}

export function parseSvg(svg: string): SvgTree {
  const unescape = unescaperFor(svg);
  const document: SvgElement = { name: '', attributes: new Map(), children: [], startTag: '', endTag: '' };
  const elements: SvgElement[] = [];
  let [open, read] = [document, 0];
  for (const { 0: tag, 1: closes, 2: name, 3: written = '', index } of svg.matchAll(TAGS)) {
    if (!name || (closes && !open.parent)) continue;
    if (index > read) open.children.push(svg.slice(read, index));
    read = index + tag.length;
    if (closes) {
      open.endTag = tag;
      open = open.parent!;
      continue;
    }
    const attributes = new Map<string, string>();
    for (const [, key, quoted] of written.matchAll(ATTRIBUTES))
      attributes.set(key!, unescape(quoted!.slice(1, -1)));
    const element: SvgElement = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      parent: open,
      previous: open.children.findLast(isElement),
      children: [],
      startTag: tag,
      endTag: '',
    };
    open.children.push(element);
    elements.push(element);
    if (!written.endsWith('/')) open = element;
  }
  open.children.push(svg.slice(read));
  const textOf = (raw: string): string =>
    raw.replace(
      /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|&[#\w.:-]+;/g,
      (piece, data?: string) => data ?? (piece.startsWith('&') ? unescape(piece) : ''),
    );
  return { document, elements, textOf };
}

function unescaperFor(svg: string): (text: string) => string {
  // A drawing that was copied from a web page may hold HTML's `&nbsp;`.
  const entities = new Map(Object.entries({ ...PREDEFINED, nbsp: '\xa0' }));
  const unescape = (text: string): string =>
    text.replace(/&([#\w.:-]+);/g, (whole, name: string) => {
      const point = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
      return Number.isInteger(point) && point <= 0x10ffff
        ? String.fromCodePoint(point)
        : (entities.get(name) ?? whole);
    });
  for (const [, name, quoted] of svg.matchAll(/<!ENTITY\s+([\w.:-]+)\s+("[^"]*"|'[^']*')/g))
    entities.set(name!, unescape(quoted!.slice(1, -1)));
  return unescape;
}

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ESCAPES.get(sign)!);
}

export function startTagWith({ startTag }: SvgElement, attributes: ReadonlyMap<string, string>): string {
  const written = Array.from(attributes, ([key, value]) => ` ${key}="${escaped(value)}"`).join('');
  return `${/^<[\w:.-]+/.exec(startTag)![0]}${written}${startTag.endsWith('/>') ? '/>' : '>'}`;
}
