import type { Token } from '../script/tokens.js';

/** `nbc` reads 010 as ten, divides without rounding, and ranks a few operators in its own way. */
export type Dialect = 'c' | 'nbc';

export interface TokenStream {
  readonly dialect: Dialect;
  peek(): Token;
  next(): Token;
  /** The value of a name that is no macro, if it has one. */
  valueOf(name: string): number | undefined;
  expected(what: string, token?: Token): Error;
}

const DEEPEST = 200;

// prettier-ignore
const OPERATORS: Partial<Record<string, readonly [precedence: number, apply: (a: number, b: number) => number]>> = {
  '||': [1, (a, b) => +(a !== 0 || b !== 0)], '&&': [2, (a, b) => +(a !== 0 && b !== 0)],
  '|': [3, (a, b) => a | b], '^': [4, (a, b) => a ^ b], '&': [5, (a, b) => a & b],
  '==': [6, (a, b) => +(a === b)], '!=': [6, (a, b) => +(a !== b)],
  '<': [7, (a, b) => +(a < b)], '>': [7, (a, b) => +(a > b)], '<=': [7, (a, b) => +(a <= b)], '>=': [7, (a, b) => +(a >= b)],
  '<<': [8, (a, b) => a << b], '>>': [8, (a, b) => a >> b],
  '+': [9, (a, b) => a + b], '-': [9, (a, b) => a - b],
  '*': [10, (a, b) => a * b], '/': [10, (a, b) => a / b], '%': [10, (a, b) => Math.trunc(a) % Math.trunc(b)],
};
const NBC_PRECEDENCE: Partial<Record<string, number>> = { '>>': 8.5, '%': 10.5, '/': 11 };
const NBC_FROM_RIGHT = ['<<', '>>', '%'];

/** The whole number that a constant expression comes to. */
export function readConstant(tokens: TokenStream): number {
  return Math.trunc(readBinary(tokens, 1, 0));
}

function readBinary(tokens: TokenStream, least: number, depth: number): number {
  let value = readOperand(tokens, depth);
  for (;;) {
    const token = tokens.peek();
    if (token.text === ',') return value;
    const [usual = 0, apply] = (token.kind === 'symbol' && OPERATORS[token.text]) || [];
    const precedence = (tokens.dialect === 'nbc' && NBC_PRECEDENCE[token.text]) || usual;
    if (!apply || precedence < least) return value;
    tokens.next();
    const fromRight = tokens.dialect === 'nbc' && NBC_FROM_RIGHT.includes(token.text);
    value = apply(value, readBinary(tokens, precedence + (fromRight ? 0 : 0.5), depth + 1));
    if (!Number.isFinite(value)) throw tokens.expected('no division by zero', token);
    if (tokens.dialect === 'c') value = Math.trunc(value);
  }
}

function readOperand(tokens: TokenStream, depth: number): number {
  const token = tokens.peek();
  if (depth > DEEPEST) throw tokens.expected('a simpler expression');
  if (token.kind !== 'symbol' || !'(-+~!'.includes(token.text)) {
    const value = literalIn(token, tokens.dialect) ?? tokens.valueOf(token.text);
    if (value === undefined)
      throw tokens.expected(
        /^[a-z_]/i.test(token.text) ? 'a number, or a name that this file defines' : 'a number',
      );
    tokens.next();
    return value;
  }
  tokens.next();
  if (token.text !== '(') {
    const value = readOperand(tokens, depth + 1);
    return { '-': -value, '~': ~value, '!': +!value }[token.text] ?? value;
  }
  const value = readBinary(tokens, 1, depth + 1);
  if (tokens.peek().text !== ')') throw tokens.expected('")"');
  tokens.next();
  return value;
}

function literalIn({ text }: Token, dialect: Dialect): number | undefined {
  if (/^(?:0|[1-9]\d*|0x[\da-f]+)$/i.test(text)) return Number(text);
  if (/^'[ -~]'$/.test(text)) return text.charCodeAt(1);
  const digits = /^(0x[\da-f]+|0b[01]+|\d+)[ul]*$/i.exec(text)?.[1];
  const value = Number(dialect === 'c' && /^0\d/.test(digits ?? '') ? `0o${digits}` : digits);
  return Number.isNaN(value) ? undefined : value;
}
