// Errors and limits
export { RicError, unlessRefused, withinLimits, type RicErrorCode } from './errors.js';
export { LIMITS } from './limits.js';
export { VERSION } from './version.js';

// Bytes in and out
export { sourceFromBlob, sourceFromChunks, sourceFromStream } from './io/adapters.js';
export type { BlobLike, ReadableStreamLike } from './io/adapters.js';
export { EXTENSIONS, fileKindOf } from './io/file-names.js';
export type { FileKind } from './io/file-names.js';
export { FORMATS, formatOfName, type Format } from './io/formats.js';
export { ByteReader } from './io/reader.js';
export { MemorySink, type ByteSink } from './io/sink.js';
export { loadIntoMemory, MemorySource, SeekableSource, type ByteSource, type SizeCap } from './io/source.js';
export { ByteWriter } from './io/writer.js';

// The format
export { arg, createRic, op, type Value } from './format/build.js';
export type { Diagnostic, DiagnosticCode, Severity } from './format/diagnostics.js';
export { fieldsOf, nameOf, type Field } from './format/layouts.js';
export * from './format/ops.js';
export { parseRic } from './format/parse.js';
export { ARGUMENT_COUNT, Option, optionNames, type Reference } from './format/words.js';
export { writeRic, writeRicTo, type Writable } from './format/write.js';

// Drawing
export { countInk, hasInk, inkBounds, reframe, spriteBitmap } from './draw/bitmap-tools.js';
export { Bitmap } from './draw/bitmap.js';
export { builtInFont } from './draw/built-in-font.js';
export { argumentsWith, type Call, type View } from './draw/call.js';
export { DIRECTIONS, textOrigin, type Direction } from './draw/text-directions.js';
export { type Firmware } from './draw/firmware.js';
export {
  EMPTY_RECT,
  encloses,
  intersection,
  isEmptyRect,
  rectOf,
  SCREEN,
  union,
  type Rect,
} from './draw/rect.js';
export { pictureBounds, render, renderPicture, renderScreen } from './draw/render.js';
export {
  fitScale,
  toRgba,
  type Colour,
  type Palette,
  type RgbaImage,
  type RgbaOptions,
} from './draw/rgba.js';
export { drawText, textCall, type DrawTextOptions, type TextStyle } from './draw/text.js';
export { applyVarmap } from './draw/varmap.js';

// Understanding a file
export { analyse, natureOf, outcomeOf } from './analyse/analyse.js';
export type { Analysis, Kind, Nature, Outcome } from './analyse/analyse.js';
export { brickNameFor, brickWarnings, type BrickWarning } from './analyse/brick-fit.js';
export { compareFirmwares } from './analyse/firmware-needs.js';
export type { FirmwareComparison, FirmwareReason, FirmwareReasonCode } from './analyse/firmware-needs.js';
export { readFont, type Font, type Glyph } from './analyse/font.js';
export { guessFormat, type Guess, type ImageFormat } from './analyse/identify.js';
export { nxcCall } from './analyse/nxc-call.js';
export { type Parameter, type Use } from './analyse/parameters.js';
export { preview, type Preview, type PreviewChoice } from './analyse/preview.js';
export type { Range } from './analyse/ranges.js';
export { describeFirmware, describeKind } from './analyse/summary.js';
export { footprintOf, lastPainter, resolveRecords, upTo } from './analyse/trace.js';
export type { Footprint, ResolvedField, ResolvedRecord } from './analyse/trace.js';

// Pictures, animations and fonts
export type {
  Animation,
  FontDocument,
  Frame,
  Letter,
  RecordsDocument,
  RicDocument,
} from './document/document.js';
export { spell, type Spelling } from './document/text-to-font-codes.js';
export { frameTimesOf } from './document/frame-times.js';
export { readDocument, writeDocument } from './document/read-write.js';

// Helpers of our own app that were released. They keep working; the list never grows.
export {
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  animationValues,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  argumentReadBy,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  checkFileSize,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  clamp,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  frameDuration,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  hex,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  INT32_MAX,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  INT32_MIN,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  isRicName,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  KIND_NAMES,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  listed,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  messageOf,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  parameterReach,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  plural,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  PREVIEW_NOTES,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  safeSegment,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  stemOf,
  /** @deprecated A helper of RIC Viewer's own, not meant for new code. */
  UniqueNames,
} from './internal.js';
