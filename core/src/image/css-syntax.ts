// Reads style sheets as a light screen would, and as forgivingly as a browser: what is not understood is skipped.

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface Rule {
  readonly selectors: string;
  readonly declarations: readonly Declaration[];
}

const STRING = /"[^"\n]*"|'[^'\n]*'/.source;
const COMMENTS = new RegExp(`(${STRING})|/\\*[^]*?(?:\\*/|$)`, 'g');
const SIGNS = new RegExp(`${STRING}|[(){};,]`, 'g');
const DEEPEST_GROUP = 8;

/** Cuts after each of these signs that is outside strings and brackets. The pieces keep their last sign. */
export function splitAfter(text: string, signs: string): string[] {
  const pieces = [];
  let [depth, start] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(SIGNS)) {
    if (sign === '(' || sign === '{') depth++;
    if (sign === ')' || sign === '}') depth = Math.max(depth - 1, 0);
    if (depth === 0 && signs.includes(sign)) pieces.push(text.slice(start, (start = index + 1)));
  }
  return [...pieces, text.slice(start)];
}

export function parseDeclarations(text: string): Declaration[] {
  return splitAfter(text.replace(COMMENTS, '$1'), ';}').flatMap((piece) => {
    const [, name, rest] = /^\s*([\w\u0080-\uffff-]+)\s*:([^]*?);?$/.exec(piece) ?? [];
    if (!name || rest!.endsWith('}')) return [];
    const value = rest!.replace(/!\s*important\s*$/i, '');
    return {
      name: name.startsWith('--') ? name : name.toLowerCase(),
      value: value.trim(),
      isImportant: value !== rest,
    };
  });
}

/** `@import`, `@font-face` and their like give no rules, so nothing is ever fetched. */
export function parseRules(css: string, depth = 0): Rule[] {
  return splitAfter(css.replace(COMMENTS, '$1'), ';}').flatMap((piece) => {
    const start = piece.indexOf('{');
    if (start < 0 || depth > DEEPEST_GROUP) return [];
    const head = piece
      .slice(0, start)
      .replace(/<!--|-->/g, '')
      .trim();
    const body = piece.slice(start + 1).replace(/\}$/, '');
    if (!head.startsWith('@')) return { selectors: head, declarations: parseDeclarations(body) };
    const applies = /^@media/i.test(head)
      ? suitsLightScreen(head.slice('@media'.length))
      : /^@(layer|supports(?!\s*not\b))/i.test(head);
    return applies ? parseRules(body, depth + 1) : [];
  });
}

/** Whether a list of media queries holds. One that asks about anything else, such as the width, does not. */
export function suitsLightScreen(queries: string): boolean {
  return queries
    .toLowerCase()
    .split(',')
    .some((query) => {
      const terms = query
        .replace(/^\s*(only|not)\b/, '')
        .split(/\band\b/)
        .map((term) => term.replace(/\s/g, ''));
      const holds = terms.every((term) => /^(|all|screen|\(prefers-color-scheme(:light)?\))$/.test(term));
      return holds !== /^\s*not\b/.test(query);
    });
}
