import { guessFormat } from '../analyse/identify.js';
import { kindOfContent } from '../analyse/detect-file-kind.js';
import type { FileKind } from '../io/file-names.js';
import { decodeText } from '../io/text.js';

/** What bytes without a file name are, going by their content. */
export function sniffKind(bytes: Uint8Array): FileKind {
  if (guessFormat(bytes) !== 'text') return kindOfContent(bytes) ?? 'ric';
  return /\]\s*=\s*\{|^\s*#\s*import\b|^\s*\w+\s+segment\b/m.test(decodeText(bytes)) ? 'array' : 'script';
}
