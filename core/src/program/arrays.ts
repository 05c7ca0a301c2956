import { messageOf, type RicError } from '../errors.js';
import { isRicName, stemOf } from '../io/file-names.js';
import { MemorySink } from '../io/sink.js';
import type { Steps } from '../io/pausable-work.js';
import { checkFileSize } from '../limits.js';
import { ScriptError, type Token } from '../script/tokens.js';
import { LimitCounter } from '../limit-counter.js';
import { blankOut } from './blank-out.js';
import { readConstant, type TokenStream } from './expression.js';
import { Preprocessor, type Import } from './preprocessor.js';

type Content = { readonly bytes: Uint8Array } | { readonly error: RicError };

/** `isMeant` if the program plainly means it as a picture. */
export type FoundArray = Content & { readonly name: string; readonly isMeant: boolean };

/** Tokens, or bytes of an array, that are read without a break. */
const STEP = 16_384;
/** An array is read in runs of about this many tokens, so that it is never held whole. */
const RUN = 256;

/** The arrays and imported RIC files of C, NXC or NBC source, in its order. */
export function* arraysIn(text: string, readImport?: (name: string) => Uint8Array): Steps<FoundArray[]> {
  const isAssembly = /^[ \t]*\w+[ \t]+segment\b/m.test(text);
  const dialect = isAssembly || /\b(task\s+main|byte\s+\w+\s*\[|RICOp)/.test(text) ? 'nbc' : 'c';
  const found: FoundArray[] = [];
  const [arrays, bytes, imports] = [
    new LimitCounter('programArrays'),
    new LimitCounter('programBytes'),
    new LimitCounter('imports'),
  ];
  const keep = (array: FoundArray): void => {
    arrays.add();
    if ('bytes' in array) bytes.add(array.bytes.length);
    found.push(array);
  };
  const imported = (file: Token, path: string): Content => {
    try {
      if (!readImport) throw new Error('This program has no folder to import from.');
      return { bytes: readImport(path) };
    } catch (error) {
      return { error: program.errorAt(file, `cannot import ${file.text}. ${messageOf(error)}`) };
    }
  };
  const onImport = ({ file, name }: Import): void => {
    const path = file.text.slice(1, -1);
    if (!isRicName(path)) return;
    imports.add();
    keep({ name: name ?? stemOf(path.split(/[/\\]/).pop()!), isMeant: true, ...imported(file, path) });
  };
  const code = isAssembly ? blankOut(text, /;.*/g) : text;
  const program = new Preprocessor(code, dialect, onImport);

  // The last few tokens tell a declaration, without our having to understand the rest of the program.
  const recent: string[] = [];
  let name = 'picture';
  for (let token = program.next(), count = 1; token.kind !== 'end'; token = program.next(), count++) {
    if (count % STEP === 0) yield;
    if (token.text === '[' && recent.at(-1) !== ']') name = recent.at(isAssembly ? -2 : -1) ?? name;
    if (recent.push(token.text) > 6) recent.shift();
    const isList =
      isAssembly &&
      token.text === ']' &&
      /^([us]?byte|db)\[\]$/.test(recent.slice(-3).join('')) &&
      !program.isAtLineEnd;
    if (isList || (token.text === '=' && program.peek().text === '{')) keep(yield* readArray(program, name));
    else if (token.text === '=' && recent.includes('const')) noteConstant(program, recent.at(-2)!);
    else if (token.text !== ';') continue;
    recent.length = 0;
  }
  return found;
}

function noteConstant(program: Preprocessor, name: string): void {
  const tokens: Token[] = [];
  for (
    const held = new LimitCounter('macroTokens');
    program.peek().kind !== 'end' && program.peek().text !== ';';
    held.add()
  )
    tokens.push(program.next());
  const value = tokens[0]?.text.startsWith('"') ? undefined : program.valueOf(tokens);
  if (value !== undefined) program.constants.set(name, value);
}

/** Between braces, or in NBC to the end of the line. */
function* readArray(program: Preprocessor, name: string): Steps<FoundArray> {
  const hasBraces = program.peek().text === '{';
  let last = hasBraces ? program.next() : undefined;
  let isMeant = false;
  const isOver = (): boolean =>
    hasBraces
      ? program.peek().kind === 'end' || program.peek().text === '}'
      : last !== undefined && program.isAtLineEnd;
  const take = (): Token => {
    last = program.next();
    isMeant ||= last.text.startsWith('RICOp');
    return last;
  };
  // A run ends at a comma outside brackets, which no call of a macro spans.
  const nextRun = (): Token[] | Token => {
    if (isOver()) return hasBraces ? program.peek() : { kind: 'symbol', text: '}', offset: last!.offset };
    const run: Token[] = [];
    for (let open = 0, held = new LimitCounter('macroTokens'); !isOver(); held.add()) {
      const token = take();
      open += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
      if (run.push(token) >= RUN && token.text === ',' && open <= 0) break;
    }
    return run;
  };

  try {
    const bytes = yield* readBytes(program.expanded(nextRun));
    return { name, isMeant, bytes };
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    for (let count = 1; !isOver(); count++) {
      take();
      if (count % STEP === 0) yield;
    }
    return { name, isMeant, error };
  }
}

function* readBytes(tokens: TokenStream): Steps<Uint8Array> {
  const bytes = new MemorySink();
  const byte = new Uint8Array(1);
  while (tokens.peek().text !== '}') {
    const start = tokens.peek();
    const value = readConstant(tokens);
    if (value < -128 || value > 255) throw tokens.expected('a byte, from 0 to 255', start);
    byte[0] = value;
    bytes.write(byte);
    checkFileSize(bytes.length);
    if (bytes.length % STEP === 0) yield;
    if (tokens.peek().text === ',') tokens.next();
    else if (tokens.peek().text !== '}') throw tokens.expected('"," or "}"');
  }
  return bytes.toBytes();
}
