import { acceptCompletion } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState } from '@codemirror/state';
import { drawSelection, EditorView, keymap, lineNumbers, tooltips } from '@codemirror/view';
import type { Mistake } from '../../model/compiled';
import { ricscript } from './ricscript-language';
import { changeAndFold, spriteFolds, unfoldAt } from './sprite-folds';

export interface CodeView {
  show(text: string, fault?: { readonly problem: string; readonly mistake?: Mistake }): void;
  destroy(): void;
}

const fromOutside = Annotation.define<true>();

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '12px/18px var(--mono)' },
  '.cm-gutters': { border: 'none', background: 'var(--panel)', color: 'var(--muted)' },
  '.folded-rows': {
    margin: '0 2px',
    padding: '0 6px',
    border: 'none',
    borderRadius: '4px',
    background: 'var(--hover)',
    color: 'var(--muted)',
    font: 'inherit',
    cursor: 'pointer',
  },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-selectionBackground': { background: 'var(--accent-soft) !important' },
  '.cm-lintRange-error': { backgroundImage: 'none', textDecoration: 'underline wavy var(--error)' },
  '.cm-tooltip': { border: '1px solid var(--line-strong)', background: 'var(--panel)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul, .cm-tooltip-lint': { minWidth: '0', maxWidth: '230px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent-soft)', color: 'inherit' },
});

/**
 * CodeMirror, without a history of its own. It lives in a shadow tree, where it adopts its styles; elsewhere it would
 * write a style element, which the page's policy forbids.
 */
export function createCodeView(
  host: HTMLElement,
  isReadOnly: boolean,
  onType: (text: string) => void,
): CodeView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    extensions: [
      ricscript,
      spriteFolds,
      theme,
      lineNumbers(),
      drawSelection(),
      // The pane would cut off whatever left the editor's box.
      tooltips({ position: 'absolute', tooltipSpace: () => host.getBoundingClientRect() }),
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-i'),
      ]),
      EditorState.readOnly.of(isReadOnly),
      EditorView.contentAttributes.of({ 'aria-label': 'RICScript', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
          onType(state.doc.toString());
      }),
    ],
  });
  return {
    show(text, fault) {
      const changes = difference(view.state.doc.toString(), text);
      if (changes) changeAndFold(view, { changes, annotations: fromOutside.of(true) });
      if (!fault?.mistake) return view.dispatch(setDiagnostics(view.state, []));
      const { doc } = view.state;
      const { line, column } = fault.mistake;
      const at = Math.min(doc.line(Math.min(line, doc.lines)).from + column - 1, doc.length);
      const to = view.state.wordAt(at)?.to ?? at;
      view.dispatch(
        setDiagnostics(view.state, [{ from: at, to, severity: 'error', message: fault.problem }]),
      );
      unfoldAt(view, at);
      if (!view.hasFocus) view.dispatch({ effects: EditorView.scrollIntoView(at) });
    },
    destroy: () => view.destroy(),
  };
}

/** Only the middle that differs is replaced, so that the cursor and the scrolling stay. */
function difference(old: string, text: string): { from: number; to: number; insert: string } | undefined {
  if (old === text) return undefined;
  let from = 0;
  while (from < old.length && old[from] === text[from]) from++;
  let kept = 0;
  while (kept < Math.min(old.length, text.length) - from && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}
