// `ric-core/script/internal`: like `ric-core/internal`, for helpers that read source text.
export { encodeLike, type EncodedText } from './encode-like.js';
export { decodeText } from '../io/text.js';
