// `ric-core/font/internal`: like `ric-core/internal`, for the font dialog and the Text tool.
export { withFaceFirst } from './face-by-name.js';
export { readTypeface } from './make-font.js';
export { FONT_SIZES } from './typeface.js';
