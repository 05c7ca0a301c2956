// Keeps the three forms of a content in step: its document, its records and its script.
import {
  parseRic,
  readDocument,
  writeDocument,
  writeRic,
  type Bitmap,
  type RicDocument,
  type RicFile,
} from 'ric-core';
import { blankPicture, rewriteScript, storeEdit } from 'ric-core/edit/internal';
import { areEqual } from 'ric-core/internal';
import { decodeText } from 'ric-core/script/internal';
import type { Entry } from '../../ipc';
import type { Content } from '../../model/draft';

export function contentOf(file: RicFile, text?: string): Content {
  return { document: readDocument(file), file, text };
}

/** Until it has been compiled, it shows what `lastGood` does. */
export function typedContent(text: string, lastGood: Content): Content {
  return { document: lastGood.document, file: lastGood.file, text, fault: 'uncompiled' };
}

export function contentIn({ kind }: Entry, bytes: Uint8Array, lastGood?: Content): Content {
  return kind === 'script'
    ? typedContent(decodeText(bytes), lastGood ?? contentOf(blankPicture()))
    : contentOf(parseRic(bytes));
}

/** Only the last is remembered: with a file for each step, the history of an animation would be a hundred times as large. */
const written = new Map<RicDocument, RicFile>();

/** Throws if the document does not fit the format. */
export function fileOf({ file, document }: Content): RicFile {
  const known = file ?? written.get(document);
  if (known) return known;
  const made = parseRic(writeDocument(document));
  written.clear();
  written.set(document, made);
  return made;
}

export function withFile(before: Content, file: RicFile): Content {
  return file === fileOf(before) ? before : { ...contentOf(file), ...scriptFor(before, file) };
}

const REARRANGED =
  'Its sprites and varmaps cannot hold this edit as they are, so they are merged and numbered anew. A brick will draw it just as you see it.';

export function withDocument(before: Content, document: RicDocument): Content {
  if (document === before.document) return before;
  if (!before.file || (before.text === undefined && isAsWeWrite(before.file, before.document)))
    return { document };
  const { file, isRearranged } = storeEdit(before.file, before.document, document);
  const { text, losses = [] } = scriptFor(before, file);
  return { document, file, text, losses: isRearranged ? [REARRANGED, ...losses] : losses };
}

/** A stroke asks this at each move. */
const verdicts = new WeakMap<RicFile, boolean>();

function isAsWeWrite(file: RicFile, document: RicDocument): boolean {
  if (!verdicts.has(file)) verdicts.set(file, areEqual(writeRic(file), writeDocument(document)));
  return verdicts.get(file)!;
}

function scriptFor(before: Content, file: RicFile): Pick<Content, 'text' | 'losses'> {
  return before.text === undefined ? {} : rewriteScript(before.text, fileOf(before), file);
}

export type DocumentOf<Kind> = Extract<RicDocument, { kind: Kind }>;

/** Why a document has no frames to edit. */
export function whyNoFrames({ kind }: RicDocument): string {
  return kind === 'font'
    ? 'A font has letters, and no frames.'
    : 'This file has shapes or parameters of its own, so its frames and size can be changed only in its records.';
}

/** Throws a sentence if the document is of another kind. */
export function documentIn<Kind extends 'animation' | 'font'>(
  { document }: Content,
  kind: Kind,
): DocumentOf<Kind> {
  if (document.kind !== kind)
    throw new Error(kind === 'font' ? 'Only a font has letters.' : whyNoFrames(document));
  return document as DocumentOf<Kind>;
}

/** Undefined for anything but a picture. */
export function onlyBitmapOf(document: RicDocument): Bitmap | undefined {
  return document.kind === 'animation' && document.frames.length === 1
    ? document.frames[0]!.bitmap
    : undefined;
}
