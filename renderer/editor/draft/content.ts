// Keeps the three forms of a content in step: its document, its records and its script.
import { parseRic, readDocument, writeDocument, type Bitmap, type RicDocument, type RicFile } from 'ric-core';
import { blankPicture, isSameRect, rewriteScript, copiedPixelsOf, withPixels } from 'ric-core/edit/internal';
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

export function withDocument(before: Content, document: RicDocument): Content {
  if (document === before.document) return before;
  if (before.text === undefined) return { document };
  const file = repainted(before, document) ?? fileOf({ document });
  return { document, file, ...scriptFor(before, file) };
}

function scriptFor(before: Content, file: RicFile): Pick<Content, 'text' | 'losses'> {
  return before.text === undefined ? {} : rewriteScript(before.text, fileOf(before), file);
}

/** A script keeps its own statements while only the pixels of its one picture change. */
function repainted(before: Content, document: RicDocument): RicFile | undefined {
  const [was, now] = [before.document, document].map(onlyBitmapOf);
  if (!was || !now || !isSameRect(was, now)) return undefined;
  const copied = copiedPixelsOf(fileOf(before), 'picture', undefined);
  return isSameRect(copied.bitmap, now) ? withPixels(fileOf(before), copied, now) : undefined;
}

/** Undefined for anything but a picture. */
export function onlyBitmapOf(document: RicDocument): Bitmap | undefined {
  return document.kind === 'animation' && document.frames.length === 1
    ? document.frames[0]!.bitmap
    : undefined;
}
