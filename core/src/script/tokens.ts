import { RicError } from '../errors.js';
import { LimitCounter } from '../limit-counter.js';
import { TextPositions } from './text-positions.js';

/** A mistake in source text. Lines and columns count from 1. */
export class ScriptError extends RicError {
  readonly line: number;
  readonly column: number;

  constructor(text: string | TextPositions, offset: number, problem: string) {
    const { line, column } = (typeof text === 'string' ? new TextPositions(text) : text).at(offset);
    super('bad-source', `Line ${line}, column ${column}: ${problem}`);
    this.line = line;
    this.column = column;
  }
}

export interface Token {
  /** A word is a keyword or a number. */
  readonly kind: 'word' | 'string' | 'symbol' | 'end';
  readonly text: string;
  readonly offset: number;
}

const BLANK = /\s+|\/\/[^\n]*/y;
const STRING = /"[^"\n]*"|'[^'\n]*'/y;
const IS_IN_WORD = Array.from({ length: 128 }, (_, code) => /[\w$]/.test(String.fromCharCode(code)));
/** A program's reader goes on after a mistake, and describing one takes as long as reading this many tokens. */
const MISTAKE_TOKENS = 60;

/** Reads RICScript, or C, a token at a time, passing over comments. */
export class Tokens {
  readonly #positions: TextPositions;
  readonly #counter = new LimitCounter('sourceTokens');
  #offset = 0;
  #current: Token;

  /** `source` is the text as the user wrote it, if `text` was prepared from that without moving anything. */
  constructor(
    private readonly text: string,
    source: string = text,
  ) {
    this.#positions = new TextPositions(source);
    this.#current = this.#scan();
  }

  peek(): Token {
    return this.#current;
  }

  next(): Token {
    const token = this.#current;
    this.#current = this.#scan();
    return token;
  }

  /** Takes the next token if it is this symbol, or this keyword in any case. */
  accept(text: string): boolean {
    if (this.#current.text.toLowerCase() !== text) return false;
    this.next();
    return true;
  }

  expect(text: string, purpose = ''): void {
    if (!this.accept(text)) throw this.expected(`"${text}"${purpose && ` ${purpose}`}`);
  }

  expected(what: string, token: Token = this.#current): ScriptError {
    const shown = token.text.length > 24 ? `${token.text.slice(0, 24)}…` : token.text;
    const found =
      token.kind === 'end' ? 'the end of the file' : token.kind === 'string' ? shown : `"${shown}"`;
    return this.errorAt(token, `expected ${what}, but found ${found}.`);
  }

  errorAt({ offset }: Pick<Token, 'offset'>, problem: string): ScriptError {
    this.#counter.add(MISTAKE_TOKENS);
    return new ScriptError(this.#positions, offset, problem);
  }

  #scan(): Token {
    this.#skipBlanks();
    const [text, offset] = [this.text, this.#offset];
    if (offset >= text.length) return { kind: 'end', text: '', offset };
    this.#counter.add();
    let end = offset;
    while (end < text.length && IS_IN_WORD[text.charCodeAt(end)]) end++;
    if (end > offset) return this.#take('word', end);
    STRING.lastIndex = offset;
    if ((text[offset] === '"' || text[offset] === "'") && STRING.test(text))
      return this.#take('string', STRING.lastIndex);
    return this.#take('symbol', offset + (text.codePointAt(offset)! > 0xffff ? 2 : 1));
  }

  #take(kind: Token['kind'], end: number): Token {
    const offset = this.#offset;
    this.#offset = end;
    return { kind, text: this.text.slice(offset, end), offset };
  }

  #skipBlanks(): void {
    for (;;) {
      // Most tokens follow another at once, and this is quicker than the pattern.
      const next = this.text[this.#offset] ?? '';
      if (next > ' ' && next <= '~' && next !== '/') return;
      BLANK.lastIndex = this.#offset;
      if (BLANK.test(this.text)) {
        this.#offset = BLANK.lastIndex;
      } else if (this.text.startsWith('/*', this.#offset)) {
        const end = this.text.indexOf('*/', this.#offset + 2);
        if (end < 0) throw this.errorAt({ offset: this.#offset }, 'expected "*/" to close this comment.');
        this.#offset = end + 2;
      } else {
        return;
      }
    }
  }
}
