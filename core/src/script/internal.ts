// `ric-core/script/internal`: like `ric-core/internal`, for helpers that read source text.
export { encodeLike, type EncodedText } from './preserve-encoding.js';
export { decodeText } from '../io/text.js';
