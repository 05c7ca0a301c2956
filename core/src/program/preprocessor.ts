import { ScriptError, Tokens, type Token } from '../script/tokens.js';
import { LimitCounter } from '../limit-counter.js';
import { blankOut } from './blank-out.js';
import { readConstant, type Dialect, type TokenStream } from './expression.js';
import { Macros } from './macros.js';
import { BUILT_IN } from './nxc-names.js';

const COMMENT = /\/\/[^\n]*|\/\*[^]*?\*\//g;
const PAIRS = new Set(['<<', '>>', '<=', '>=', '==', '!=', '&&', '||']);

export interface Import {
  readonly file: Token;
  readonly name?: string;
}

/** The tokens of a C, NXC or NBC file, without its directives and what they switch off. `#include` is not followed. */
export class Preprocessor {
  /** The values of the file's `const` declarations. */
  readonly constants = new Map<string, number>();
  readonly #macros = new Macros((token, problem) => this.errorAt(token, problem));
  /** For each open `#if`: in its chosen branch, before it, or past it. */
  readonly #branches: ('taken' | 'seeking' | 'done')[] = [];
  #text = '';
  #tokens!: Tokens;
  #current: Token | undefined;
  #lastEnd = 0;

  constructor(
    text: string,
    readonly dialect: Dialect,
    private readonly onImport: (found: Import) => void,
  ) {
    this.#start(BUILT_IN);
    this.peek();
    this.#start(text);
  }

  peek(): Token {
    while (!this.#current) {
      const isDirective = this.#tokens.peek().text === '#';
      const token = this.#scan();
      if (isDirective) this.#obey(this.#restOfLine());
      else if (token.kind === 'end' || this.#isOn) this.#current = token;
    }
    return this.#current;
  }

  next(): Token {
    const token = this.peek();
    this.#current = undefined;
    return token;
  }

  /** Whether the token after the one just taken is on another line. */
  get isAtLineEnd(): boolean {
    const { kind, offset } = this.#tokens.peek();
    const gap = this.#text.slice(this.#lastEnd, offset);
    return kind === 'end' || (gap.includes('\n') && gap.replace(COMMENT, '').includes('\n'));
  }

  /** Tokens with their macros expanded, ready to be read as expressions. `more` gives a run of them, or the token after the last. */
  expanded(more: () => Token[] | Token, unknownAs?: number): TokenStream {
    let run: Token[] = [];
    let at = 0;
    const peek = (): Token => {
      while (at >= run.length) {
        const next = more();
        if (!Array.isArray(next)) return next;
        [run, at] = [this.#macros.expand(next), 0];
      }
      return run[at]!;
    };
    return {
      dialect: this.dialect,
      peek,
      next: () => {
        const token = peek();
        at++;
        return token;
      },
      valueOf: (name) => this.constants.get(name) ?? (/^[a-z_]/i.test(name) ? unknownAs : undefined),
      expected: (what, token = peek()) => this.#tokens.expected(what, token),
    };
  }

  /** The value of `tokens`, if they are a constant that this file alone settles. */
  valueOf(tokens: Token[], unknownAs?: number): number | undefined {
    const runs = [tokens];
    const end: Token = { kind: 'end', text: '', offset: this.#lastEnd };
    try {
      return readConstant(this.expanded(() => runs.pop() ?? end, unknownAs));
    } catch (error) {
      if (error instanceof ScriptError) return undefined;
      throw error;
    }
  }

  errorAt(token: Token, problem: string): ScriptError {
    return this.#tokens.errorAt(token, problem);
  }

  get #isOn(): boolean {
    return (this.#branches.at(-1) ?? 'taken') === 'taken';
  }

  #start(text: string): void {
    // A backslash joins two lines. Blanking it keeps every offset, and `source` keeps the lines for messages.
    this.#text = blankOut(text, /\\ *\n/g);
    this.#tokens = new Tokens(this.#text, text);
    this.#current = undefined;
  }

  #scan(): Token {
    let token = this.#tokens.next();
    const following = this.#tokens.peek();
    if (
      token.kind === 'symbol' &&
      following.kind === 'symbol' &&
      following.offset === token.offset + 1 &&
      PAIRS.has(token.text + following.text)
    )
      token = { ...token, text: token.text + this.#tokens.next().text };
    this.#lastEnd = token.offset + token.text.length;
    return token;
  }

  #restOfLine(): Token[] {
    const tokens: Token[] = [];
    for (const held = new LimitCounter('macroTokens'); !this.isAtLineEnd; held.add())
      tokens.push(this.#scan());
    return tokens;
  }

  #obey([directive, ...rest]: readonly Token[]): void {
    const [first, second] = rest;
    const branches = this.#branches;
    const word = directive?.text ?? '';
    const choose = (): 'taken' | 'seeking' => (this.#holds(word, rest) ? 'taken' : 'seeking');
    if (/^if(n?def)?$/.test(word)) branches.push(this.#isOn ? choose() : 'done');
    else if (word === 'endif') branches.pop();
    else if (/^el(se|if)$/.test(word)) branches.push(branches.pop() === 'seeking' ? choose() : 'done');
    else if (!this.#isOn || !first) return;
    else if (word === 'define') this.#macros.define(rest, this.dialect);
    else if (word === 'undef') this.#macros.remove(first.text);
    else if (word === 'import' && first.kind === 'string') this.onImport({ file: first, name: second?.text });
  }

  #holds(directive: string, condition: readonly Token[]): boolean {
    if (directive === 'else') return true;
    if (directive.endsWith('def'))
      return this.#macros.has(condition[0]?.text ?? '') === (directive === 'ifdef');
    const asked = condition.flatMap((token, at) => {
      const follows = (back: number): boolean => condition[at - back]?.text === 'defined';
      if (token.text === 'defined') return [];
      const isAsked =
        token.kind === 'word' && (follows(1) || (follows(2) && condition[at - 1]!.text === '('));
      return isAsked ? { ...token, text: this.#macros.has(token.text) ? '1' : '0' } : token;
    });
    // A condition that only the real compiler can judge should not hide a picture.
    return this.valueOf(asked, 0) !== 0;
  }
}
