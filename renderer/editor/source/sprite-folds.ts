// Long sprites start folded in the source editor. A click opens one.
import { codeFolding, foldedRanges, foldEffect, unfoldEffect } from '@codemirror/language';
import type { EditorState, Extension, TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { plural } from 'ric-core/internal';
import { longSprites } from '../../model/script-fold-ranges';

interface Span {
  readonly from: number;
  readonly to: number;
}

export const spriteFolds: Extension = codeFolding({
  preparePlaceholder: (state, { from, to }) => state.sliceDoc(from, to).trim().split('\n').length,
  placeholderDOM: (_, onclick, lines: number) =>
    Object.assign(document.createElement('button'), {
      className: 'folded-rows',
      textContent: plural(lines, 'line'),
      title: 'Show these lines',
      onclick,
    }),
});

function foldsIn(state: EditorState, from = 0, to: number = state.doc.length): Span[] {
  const folds: Span[] = [];
  foldedRanges(state).between(from, to, (start, end) => void folds.push({ from: start, to: end }));
  return folds;
}

/** Changes the text and folds its long sprites, except those that the user had opened. */
export function changeAndFold(view: EditorView, change: TransactionSpec): void {
  const sprites = (): Span[] => longSprites(view.state.doc.toString());
  const wasOpen = sprites().map(({ from, to }) => foldsIn(view.state, from, to).length === 0);
  view.dispatch({ effects: foldsIn(view.state).map((fold) => unfoldEffect.of(fold)) }, change);
  view.dispatch({ effects: sprites().flatMap((rows, index) => (wasOpen[index] ? [] : foldEffect.of(rows))) });
}

export function unfoldAt(view: EditorView, at: number): void {
  view.dispatch({ effects: foldsIn(view.state, at, at).map((fold) => unfoldEffect.of(fold)) });
}
