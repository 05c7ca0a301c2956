// `ric-core/internal`: helpers that our own app shares with core. The package does not export it, so
// anything here may change. The app reaches it through the bundler's alias.
export { analyseBriefly, type BriefAnalysis } from './analyse/analyse.js';
export { animationValues, frameDuration, parameterReach } from './analyse/parameters.js';
export {
  FLASH_BYTES,
  nameWarnings,
  UNUSABLE_NAME,
  stemApartFrom,
  warningsBeside,
} from './analyse/brick-fit.js';
export { readableBrickName } from './analyse/brick-name.js';
export { isPictureGuess, requireRic } from './analyse/identify.js';
export { kindOfContent, recognise, whyProjectIsRefused } from './analyse/detect-file-kind.js';
export { nxcProgram, nxcTarget } from './analyse/nxc-program.js';
export { PREVIEW_NOTES } from './analyse/preview.js';
export { animationOf } from './document/animation.js';
export { asTyped } from './document/text-to-font-codes.js';
export {
  ANIMATION_NAME,
  animationFacts,
  describeAnimation,
  describeLacking,
  KIND_NAMES,
  lengthOf,
} from './analyse/summary.js';
export { clamp, commonDivisor } from './draw/arithmetic.js';
export { INT32_MAX, INT32_MIN } from './draw/call.js';
export { argumentReadBy } from './draw/firmware.js';
export { messageOf } from './errors.js';
export { areEqual } from './io/bytes.js';
export { extensionOf, isArchiveName, isRicName, safeSegment, stemOf, UniqueNames } from './io/file-names.js';
export { asRicName, byNumbers, PROJECT_EXTENSIONS } from './io/file-names.js';
export { TaskQueue } from './io/task-queue.js';
export { checkFileSize, mostBytesOf } from './limits.js';
export { grouped, hex, listed, plural } from './wording.js';
export { LAYOUTS } from './format/layouts.js';
export { FRAME_MS, USUAL_FRAME_MS } from './format/metadata-varmaps.js';
export { LAST_SLOT, LOGIC_MASK, referenceIn, referenceWord } from './format/words.js';
export { LARGEST_SPRITE_BYTES } from './format/write.js';
