// Errors and limits
export { messageOf, RicError, unlessRefused, withinLimits, type RicErrorCode } from './errors.js';
export { checkFileSize, LIMITS } from './limits.js';
export { VERSION } from './version.js';
export { hex, listed, plural } from './wording.js';

// Bytes in and out
export { sourceFromBlob, sourceFromChunks, sourceFromStream } from './io/adapters.js';
export type { BlobLike, ReadableStreamLike } from './io/adapters.js';
export { EXTENSIONS, fileKindOf, isRicName, safeSegment, stemOf, UniqueNames } from './io/file-names.js';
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
export { clamp } from './draw/arithmetic.js';
export { countInk, hasInk, inkBounds, reframe, spriteBitmap } from './draw/bitmap-tools.js';
export { Bitmap } from './draw/bitmap.js';
export { builtInFont } from './draw/built-in-font.js';
export { argumentsWith, INT32_MAX, INT32_MIN, type Call, type View } from './draw/call.js';
export { DIRECTIONS, textOrigin, type Direction } from './draw/directions.js';
export { argumentReadBy, type Firmware } from './draw/firmware.js';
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
export { compareFirmwares } from './analyse/firmware-needs.js';
export type { FirmwareComparison, FirmwareReason, FirmwareReasonCode } from './analyse/firmware-needs.js';
export { readFont, type Font, type Glyph } from './analyse/font.js';
export { guessFormat, type Guess, type ImageFormat } from './analyse/identify.js';
export { nxcCall } from './analyse/nxc-call.js';
export {
  animationValues,
  frameDuration,
  parameterReach,
  type Parameter,
  type Use,
} from './analyse/parameters.js';
export { preview, PREVIEW_NOTES, type Preview, type PreviewChoice } from './analyse/preview.js';
export type { Range } from './analyse/ranges.js';
export { describeFirmware, describeKind, KIND_NAMES } from './analyse/summary.js';
export { footprintOf, lastPainter, resolveRecords, upTo } from './analyse/trace.js';
export type { Footprint, ResolvedField, ResolvedRecord } from './analyse/trace.js';
