// resvg knows few selectors and no `@media`, and tries every rule on every element. So the rules are matched here.
import { compile, type Options } from 'css-select';
import { AttributeAction, isTraversal, parse, SelectorType, type Selector } from 'css-what';
import { parseDeclarations, parseRules, suitsLightScreen, type Declaration } from './css-syntax.js';
import type { Spend } from './css-values.js';
import { isElement, type SvgElement, type SvgTree } from './svg-tree.js';

interface Matcher {
  readonly matches: (element: SvgElement) => boolean;
  readonly specificity: number;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

type Node = SvgElement | string;

const ANY = '*';
const [STEPS_A_SELECTOR, STEPS_A_COMPILED_SELECTOR] = [30, 300];

/** Returns a function that lists what the style sheets and its `style` declare for an element, the strongest last. */
export function cascadeOf(
  { elements, textOf }: SvgTree,
  spend: Spend,
): (element: SvgElement) => Declaration[] {
  const options = { xmlMode: true, relativeSelector: false, adapter: adapterOf(spend) };
  const byKey = new Map<string, Matcher[]>();
  const rules = elements.filter(isStyleSheet).flatMap(({ children }) => {
    const css = children.map((child) => (isElement(child) ? '' : textOf(child))).join('');
    spend(css.split(/[;:,(){}]/).length * 4);
    return parseRules(css);
  });
  for (const [order, { selectors, declarations }] of rules.entries())
    for (const selector of orSkipped(() => parse(selectors)) ?? []) {
      const [key, specificity] = [keyOf(selector), specificityOf(selector)];
      // Drawing programs write thousands of rules for one class each, which the key alone decides.
      const isPlain = selector.length === 1 && key !== ANY;
      spend(isPlain ? STEPS_A_SELECTOR : STEPS_A_COMPILED_SELECTOR);
      const matches = isPlain ? () => true : orSkipped(() => compile<Node, SvgElement>([selector], options));
      if (!byKey.has(key)) byKey.set(key, []);
      if (matches) byKey.get(key)!.push({ matches, specificity, order, declarations });
    }

  return (element) => {
    const { name, attributes } = element;
    const classes = (attributes.get('class') ?? '').split(/\s+/).map((each) => `.${each}`);
    const keys = new Set([ANY, name, `#${attributes.get('id') ?? ''}`, ...classes]);
    const candidates = [...keys].flatMap((key) => byKey.get(key) ?? []);
    const style = attributes.get('style') ?? '';
    spend(candidates.length + style.length / 8);
    const declarations = candidates
      .filter(({ matches }) => matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap((matcher) => (spend(matcher.declarations.length), matcher.declarations))
      .concat(parseDeclarations(style));
    return declarations.sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
  };
}

function isStyleSheet({ name, attributes }: SvgElement): boolean {
  const type = attributes.get('type') || 'text/css';
  return name === 'style' && type === 'text/css' && suitsLightScreen(attributes.get('media') ?? '');
}

/** The libraries throw on a selector that they do not know, such as `::before`. */
function orSkipped<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The id, class or name that an element must have to match. */
function keyOf(selector: readonly Selector[]): string {
  const last = selector.slice(selector.findLastIndex(isTraversal) + 1);
  const keys = last.flatMap((part) => {
    if (part.type === SelectorType.Tag) return part.name;
    if (part.type !== SelectorType.Attribute) return [];
    if (part.name === 'id' && part.action === AttributeAction.Equals) return `#${part.value}`;
    return part.name === 'class' && part.action === AttributeAction.Element ? `.${part.value}` : [];
  });
  return keys.at(-1) ?? ANY;
}

function specificityOf(selector: readonly Selector[]): number {
  return selector.reduce((sum, part) => {
    // Only the short form, as in `#id`, is marked with "quirks".
    if (part.type === SelectorType.Attribute)
      return sum + (part.name === 'id' && part.ignoreCase === 'quirks' ? 1e6 : 1e3);
    if (part.type !== SelectorType.Pseudo) return sum + Number(part.type === SelectorType.Tag);
    if (part.name === 'where') return sum;
    return (
      sum +
      (Array.isArray(part.data) ? part.data.map(specificityOf).reduce((a, b) => Math.max(a, b), 0) : 1e3)
    );
  }, 0);
}

/** Each look at the tree is counted, since a selector can ask for very many. */
function adapterOf(spend: Spend): NonNullable<Options<Node, SvgElement>['adapter']> {
  const counted = <Value>(value: Value, steps = 1): Value => (spend(steps), value);
  const childrenOf = (node?: Node): Node[] =>
    node && isElement(node) ? counted(node.children, node.children.length / 8) : [];
  return {
    isTag: (node): node is SvgElement => isElement(node) && node.name !== '',
    getName: ({ name }) => counted(name),
    getAttributeValue({ attributes }, name) {
      const value = attributes.get(name);
      return counted(value, 1 + (value?.length ?? 0) / 64);
    },
    hasAttrib: ({ attributes }, name) => counted(attributes.has(name)),
    getParent: ({ parent }) => counted(parent ?? null),
    getChildren: childrenOf,
    getSiblings: (node) => (isElement(node) ? childrenOf(node.parent) : []),
    prevElementSibling: (node) => counted(isElement(node) ? (node.previous ?? null) : null),
    getText: (node) => (isElement(node) ? '' : node),
    removeSubsets: (nodes) => nodes,
  };
}
