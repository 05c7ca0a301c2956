import { RicError } from '../errors.js';

/** A mistake in source text. Lines and columns count from 1. */
export class ScriptError extends RicError {
  readonly line: number;
  readonly column: number;

  constructor(text: string, offset: number, problem: string) {
    let [line, lineStart] = [1, 0];
    for (let at; (at = text.indexOf('\n', lineStart)) >= 0 && at < offset; lineStart = at + 1) line++;
    const column = offset - lineStart + 1;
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
const TOKEN = /(?<word>[\w$]+)|(?<string>"[^"\n]*"|'[^'\n]*')|[^]/uy;

/** Reads RICScript, or C, a token at a time, passing over comments. */
export class Tokens {
  readonly #text: string;
  readonly #source: string;
  #offset = 0;
  #current: Token;

  /** `source` is the text as the user wrote it, if `text` was prepared from that without moving anything. */
  constructor(text: string, source: string = text) {
    this.#text = text;
    this.#source = source;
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
    return new ScriptError(this.#source, offset, problem);
  }

  #scan(): Token {
    this.#skipBlanks();
    const offset = this.#offset;
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(this.#text);
    if (!match) return { kind: 'end', text: '', offset };
    this.#offset = TOKEN.lastIndex;
    return {
      kind: match.groups?.word ? 'word' : match.groups?.string ? 'string' : 'symbol',
      text: match[0],
      offset,
    };
  }

  #skipBlanks(): void {
    for (;;) {
      BLANK.lastIndex = this.#offset;
      if (BLANK.test(this.#text)) {
        this.#offset = BLANK.lastIndex;
      } else if (this.#text.startsWith('/*', this.#offset)) {
        const end = this.#text.indexOf('*/', this.#offset + 2);
        if (end < 0) throw this.errorAt({ offset: this.#offset }, 'expected "*/" to close this comment.');
        this.#offset = end + 2;
      } else {
        return;
      }
    }
  }
}
