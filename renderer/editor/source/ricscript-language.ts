// RICScript for CodeMirror: colours and completion.
import { autocompletion, completeFromList, ifNotIn, snippetCompletion } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { LAYOUTS } from 'ric-core/internal';

/** The statements whose arguments are not simply a record's fields. */
const ARGUMENTS: Partial<Record<string, string>> = {
  sprite: '${1}, ${11111111}',
  varmap: '${1}, f(${0})=${10}, f(${100})=${90}',
  polygon: '${0}, (${30}, ${16}), (${70}, ${16}), (${50}, ${48})',
};
const placeholders = (names: readonly string[]): string => names.map((name) => `\${${name}}`).join(', ');

const CALLS: readonly (readonly [name: string, values: string, end?: string])[] = [
  ...LAYOUTS.map(({ keyword, fields }) => {
    const values = ARGUMENTS[keyword]?.replaceAll(
      /\$\{(\d+)\}/g,
      (_, value: string, at: number) => `\${${at + 1}:${value}}`,
    );
    return [keyword, values ?? placeholders(fields), ';'] as const;
  }),
  ['fontout', placeholders(['width', 'height']), ';'],
  ['arg', placeholders(['parameter'])],
  ['maparg', placeholders(['varmap', 'parameter'])],
  ['import', '"${image}"'],
];
const KEYWORD = new RegExp(`^(${CALLS.map(([name]) => name).join('|')}|f)\\b`, 'i');

const language = StreamLanguage.define<{ isInComment: boolean }>({
  name: 'ricscript',
  languageData: { commentTokens: { line: '//' } },
  startState: () => ({ isInComment: false }),
  token(stream, state) {
    if (state.isInComment || stream.match('/*')) {
      state.isInComment = !stream.match(/^.*?\*\//);
      if (state.isInComment) stream.skipToEnd();
      return 'comment';
    }
    if (stream.match(/^\/\/.*/)) return 'comment';
    if (stream.match(/^("[^"]*"|'[^']*')/)) return 'string';
    if (stream.match(KEYWORD)) return 'keyword';
    if (!stream.match(/^[\w$]+/)) stream.next();
    return null;
  },
});

const completions = CALLS.map(([label, values, end = '']) =>
  snippetCompletion(`${label}(${values})${end}`, {
    label,
    detail: `(${values.replaceAll(/\$\{(?:\d+:)?(\w+)\}/g, '$1')})`,
  }),
);

export const ricscript: Extension = [
  language,
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: 'var(--accent-text)' },
      { tag: tags.comment, color: 'var(--muted)' },
      { tag: tags.string, color: 'var(--warning)' },
    ]),
  ),
  autocompletion({ icons: false, override: [ifNotIn(['comment', 'string'], completeFromList(completions))] }),
];
