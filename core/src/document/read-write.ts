import { RicError } from '../errors.js';
import type { RicFile } from '../format/ops.js';
import { writeRic } from '../format/write.js';
import type { RicDocument } from './document.js';
import { readAnimation } from './read-animation.js';
import { readFontDocument } from './read-font.js';
import { drawsSameWithoutParameters } from './without-parameters.js';
import { checkAnimationWritable, writeAnimation } from './write-animation.js';
import { layOutFont, writeFont } from './write-font.js';

/**
 * A file is an animation or a font only if writing it back draws the same on both firmwares, and drops nothing.
 * That holds for a call without parameters too. Any other is records. It never throws.
 */
export function readDocument(file: RicFile): RicDocument {
  const records = { kind: 'records', file } as const;
  if (file.diagnostics.length > 0) return records;
  try {
    const document = readFontDocument(file) ?? readAnimation(file);
    if (document?.kind === 'font') layOutFont(document);
    if (document?.kind === 'animation') {
      checkAnimationWritable(document);
      if (!drawsSameWithoutParameters(file, document)) return records;
    }
    return document ?? records;
  } catch (error) {
    // It is too large to read, or to write back.
    if (error instanceof RicError) return records;
    throw error;
  }
}

/** The bytes of a RIC file. Equal frames and letters are stored once. Throws a `RicError` if the format cannot hold it. */
export function writeDocument(document: RicDocument): Uint8Array {
  switch (document.kind) {
    case 'animation':
      return writeAnimation(document);
    case 'font':
      return writeFont(document);
    case 'records':
      return writeRic(document.file);
  }
}
