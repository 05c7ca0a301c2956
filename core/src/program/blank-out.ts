import { LimitCounter } from '../limit-counter.js';

/** A match takes as long as about this many tokens. */
const MATCH_TOKENS = 10;

/** Puts spaces for each match, so that every offset stays. `replace` would collect millions of matches before counting one. */
export function blankOut(text: string, pattern: RegExp): string {
  const counter = new LimitCounter('sourceTokens');
  let [result, end] = ['', 0];
  for (const { 0: match, index } of text.matchAll(pattern)) {
    counter.add(MATCH_TOKENS);
    result += text.slice(end, index) + ' '.repeat(match.length);
    end = index + match.length;
  }
  return result + text.slice(end);
}
