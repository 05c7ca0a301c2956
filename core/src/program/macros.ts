import type { Token } from '../script/tokens.js';
import { LimitCounter } from '../limit-counter.js';
import type { Dialect } from './expression.js';

export interface Macro {
  /** Undefined for a plain name. */
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

const DEEPEST = 64;

/** A file's `#define`s, and what they make of its tokens. */
export class Macros {
  readonly #macros = new Map<string, Macro>();
  /** Macros that call each other can double their text at every step. */
  readonly #counter = new LimitCounter('macroTokens');

  constructor(private readonly errorAt: (token: Token, problem: string) => Error) {}

  has(name: string): boolean {
    return this.#macros.has(name);
  }

  /** Takes the tokens after `#define`. Unlike C, `nbc` works out a plain name's value before using it. */
  define([name, ...rest]: readonly Token[], dialect: Dialect): void {
    if (!name) return;
    this.#counter.add(rest.length + 1);
    const takesArguments = rest[0]?.text === '(' && rest[0].offset === name.offset + name.text.length;
    const end = takesArguments ? rest.findIndex(({ text }) => text === ')') : -1;
    const names = rest
      .slice(1, end)
      .map(({ text }) => text)
      .join('');
    const parameters = end < 0 ? undefined : names.replace('...', '__VA_ARGS__').split(',').filter(Boolean);
    const body = rest.slice(end + 1);
    const isSum =
      dialect === 'nbc' &&
      !parameters &&
      body.length > 1 &&
      !body.some(({ text }) => /^(,|RIC.*)$/.test(text));
    const bracket = (text: string): Token => ({ ...name, kind: 'symbol', text });
    this.#macros.set(name.text, { parameters, body: isSum ? [bracket('('), ...body, bracket(')')] : body });
  }

  remove(name: string): void {
    this.#macros.delete(name);
  }

  /** A mistake in a macro's expansion is reported where the macro is used. */
  expand(tokens: readonly Token[], active: readonly string[] = [], depth = 0): Token[] {
    const result: Token[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      const macro = active.includes(token.text) ? undefined : this.#macros.get(token.text);
      if (!macro || (macro.parameters && tokens[at + 1]?.text !== '(')) {
        result.push(token);
        continue;
      }
      if (depth > DEEPEST) throw this.errorAt(token, 'the macros here are nested too deeply.');
      const [given, end] = macro.parameters ? this.#argumentsAt(tokens, at, macro.parameters) : [[], at];
      const values = given.map((argument) => this.expand(argument, active, depth + 1));
      this.#counter.add(1 + macro.body.length);
      const valueOf = new Map(values.map((value, index) => [macro.parameters![index], value]));
      const made: Token[] = [];
      for (const each of macro.body) {
        const value = valueOf.get(each.text);
        this.#counter.add(value?.length ?? 0);
        for (const piece of value ?? [{ ...each, offset: token.offset }]) made.push(piece);
      }
      for (const each of this.expand(made, [...active, token.text], depth + 1)) result.push(each);
      at = end;
    }
    return result;
  }

  /** The arguments of the call at `at`, and the index of its closing bracket. */
  #argumentsAt(tokens: readonly Token[], at: number, parameters: readonly string[]): [Token[][], number] {
    const name = tokens[at]!;
    const given: Token[][] = [[]];
    for (let end = at + 2, open = 0; end < tokens.length; end++) {
      const token = tokens[end]!;
      this.#counter.add();
      if (token.text === ')' && open === 0) {
        if (given.length === Math.max(parameters.length, 1)) return [given, end];
        throw this.errorAt(name, `${name.text} takes ${parameters.length} values, not ${given.length}.`);
      }
      open += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
      if (token.text === ',' && open === 0 && parameters[given.length - 1] !== '__VA_ARGS__') given.push([]);
      else given.at(-1)!.push(token);
    }
    throw this.errorAt(name, `expected ")" to close this ${name.text}.`);
  }
}
