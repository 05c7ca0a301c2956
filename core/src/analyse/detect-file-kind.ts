import { parseRic } from '../format/parse.js';
import { extensionOf, fileKindOf, type FileKind } from '../io/file-names.js';
import { explainGuess, identifyForeign, isEditorProject, isPictureGuess, projectOfName } from './identify.js';

/** Enough of a file's start to recognise it, and all of any EV3 image. */
export const HEAD_BYTES = 16 * 1024;

/** What a file is, by its start; undefined if it is none of these. */
export function kindOfContent(bytes: Uint8Array): 'ric' | 'image' | 'archive' | undefined {
  const guess = identifyForeign(parseRic(bytes.subarray(0, HEAD_BYTES)));
  if (guess === undefined) return 'ric';
  return isPictureGuess(guess) ? 'image' : guess === 'zip' ? 'archive' : undefined;
}

/** The same for a file with a name. Source code and archives go by the name, and pictures by their content. */
export function recognise(name: string, head: Uint8Array): FileKind {
  const named = fileKindOf(name);
  if ((named !== 'ric' && named !== 'image') || extensionOf(name) === 'rgf') return named;
  return kindOfContent(head) ?? named;
}

/** Says how to export, if this is a pixel editor's project. The name counts only if the content is nothing that we know. */
export function whyProjectIsRefused(name: string, head: Uint8Array): string | undefined {
  const guess = identifyForeign(parseRic(head.subarray(0, HEAD_BYTES)));
  const project = guess === 'text' || guess === 'unknown' ? projectOfName(name) : guess;
  return isEditorProject(project) ? explainGuess(project) : undefined;
}
