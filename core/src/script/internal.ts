// `ric-core/script/internal`: like `ric-core/internal`, for helpers that read source text.
export { decodeText } from '../io/text.js';
