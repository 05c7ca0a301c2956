// `ric-core/font/internal`: like `ric-core/internal`, for the font dialog.
export { FONT_SIZES } from './typeface.js';
