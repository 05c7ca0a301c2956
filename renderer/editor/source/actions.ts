import { parseRic } from 'ric-core';
import type { Editor } from '../context';
import { contentOf, typedContent } from '../draft/content';

/** A pause of this length in typing starts a new step of the history. */
const PAUSE_MS = 800;
const SLOW_MS = 2000;

/** The gesture of one spell of typing. */
class TypingSpell {
  endsAt = 0;
}

/** Typed text is a step at once. `compileSource` fills in what it compiles to. */
export function typeSource({ runner, editing }: Editor, text: string): void {
  const last = editing.draft?.gesture?.id;
  const gesture = last instanceof TypingSpell && Date.now() <= last.endsAt ? last : new TypingSpell();
  gesture.endsAt = Date.now() + PAUSE_MS;
  runner.dispatch({
    type: 'edited',
    edited: { content: typedContent(text, runner.present.content) },
    gesture,
  });
}

export async function compileSource({ editing, compiler, runner }: Editor): Promise<void> {
  const { draft } = editing;
  const typed = draft?.history.present.content;
  if (!draft || typed?.fault !== 'uncompiled') return;
  const bytes = new TextEncoder().encode(typed.text);
  // A slow text is given up once it has been changed or undone.
  const watch = setInterval(
    () => editing.draft?.history.present.content !== typed && compiler.stop(),
    SLOW_MS,
  );
  const result = await compiler.unlessStopped(compiler.asRic({ ...draft.item, kind: 'script' }, { bytes }));
  clearInterval(watch);
  if (!result) return;
  const content =
    'problem' in result ? { ...typed, fault: result } : contentOf(parseRic(result.bytes), typed.text);
  runner.dispatch({ type: 'compiled', typed, content });
}
