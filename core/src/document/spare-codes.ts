import { LAST_CODE } from '../format/metadata-varmaps.js';
import { ALL_CODES } from './write-font.js';

/** For characters without a code of their own. The codes that nobody types go first, and those of ASCII last. */
export const SPARE_CODES: readonly number[] = [
  ...ALL_CODES.slice(128, LAST_CODE + 1),
  ...ALL_CODES.slice(1, 128),
];
