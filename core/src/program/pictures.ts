import { identifyForeign } from '../analyse/identify.js';
import { messageOf, RicError } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { isRicName, stemOf } from '../io/file-names.js';
import { MemorySink } from '../io/sink.js';
import { decodeText } from '../io/text.js';
import { checkFileSize } from '../limits.js';
import { ScriptError, type Token } from '../script/tokens.js';
import { readConstant, type TokenStream } from './expression.js';
import { Preprocessor, type Import } from './preprocessor.js';

/** An array that holds a RIC, or that is plainly meant to and has a mistake. */
export type ProgramPicture =
  { readonly name: string; readonly bytes: Uint8Array } | { readonly name: string; readonly error: RicError };

export interface ProgramOptions {
  /** Returns the bytes of the file that `#import "name"` names, or throws. */
  readonly readImport?: (name: string) => Uint8Array;
}

type Found = ProgramPicture & { readonly isMeant: boolean };

/**
 * The pictures in C, NXC or NBC source, in its order; throws if there are none. An array that only starts like a
 * picture counts if there is no better one, since a table of numbers may.
 */
export function picturesInProgram(
  source: Uint8Array | string,
  options: ProgramOptions = {},
): ProgramPicture[] {
  const arrays = arraysIn(decodeText(source), options).map(({ isMeant, ...picture }) => {
    const file = 'bytes' in picture ? parseRic(picture.bytes) : undefined;
    const startsWell = file !== undefined && !identifyForeign(file);
    return { picture, startsWell, counts: isMeant || (startsWell && file.tail.length === 0) };
  });
  const counted = arrays.filter(({ counts }) => counts);
  const pictures = (
    counted.length > 0 ? counted : arrays.filter(({ startsWell }) => startsWell).slice(0, 1)
  ).map(({ picture }) => picture);
  if (pictures.length > 0) return pictures;
  throw (
    arrays.flatMap(({ picture }) => ('error' in picture ? picture.error : []))[0] ??
    new RicError('bad-source', 'This source code has no array of bytes that holds a RIC picture.')
  );
}

/** The bytes of the first picture in C, NXC or NBC source. */
export function fromByteArray(source: Uint8Array | string, options?: ProgramOptions): Uint8Array {
  const pictures = picturesInProgram(source, options);
  const first = pictures.find((picture) => 'bytes' in picture) ?? pictures[0]!;
  if ('error' in first) throw first.error;
  return first.bytes;
}

/** For callers that must fetch them before reading the program. */
export function importsOfProgram(source: Uint8Array): string[] {
  const names = [...decodeText(source).matchAll(/^[ \t]*#[ \t]*import[ \t]+"([^"\n]+)"/gm)].map(
    ([, name]) => name!,
  );
  return [...new Set(names)].filter(isRicName);
}

function arraysIn(text: string, { readImport }: ProgramOptions): Found[] {
  const isAssembly = /^[ \t]*\w+[ \t]+segment\b/m.test(text);
  const dialect = isAssembly || /\b(task\s+main|byte\s+\w+\s*\[|RICOp)/.test(text) ? 'nbc' : 'c';
  const found: Found[] = [];
  const onImport = ({ file, name }: Import): void => {
    const path = file.text.slice(1, -1);
    if (!isRicName(path)) return;
    const read = (): Uint8Array => {
      try {
        if (!readImport) throw new Error('This program has no folder to import from.');
        return readImport(path);
      } catch (error) {
        throw program.errorAt(file, `cannot import ${file.text}. ${messageOf(error)}`);
      }
    };
    found.push(attempt(name ?? stemOf(path.replace(/.*[/\\]/, '')), true, read));
  };
  const code = isAssembly ? text.replace(/;.*/g, (comment) => ' '.repeat(comment.length)) : text;
  const program = new Preprocessor(code, dialect, onImport);

  // The last few tokens tell a declaration, without our having to understand the rest of the program.
  let recent: string[] = [];
  let name = 'picture';
  for (let token = program.next(); token.kind !== 'end'; token = program.next()) {
    if (token.text === '[' && recent.at(-1) !== ']') name = recent.at(isAssembly ? -2 : -1) ?? name;
    recent = token.text === ';' ? [] : [...recent.slice(-5), token.text];
    const isList =
      isAssembly && /^([us]?byte|db)\[\]$/.test(recent.slice(-3).join('')) && !program.isAtLineEnd;
    if (isList || (token.text === '=' && program.peek().text === '{')) found.push(readArray(program, name));
    else if (token.text === '=' && recent.includes('const')) noteConstant(program, recent.at(-2)!);
    else continue;
    recent = [];
  }
  return found;
}

function attempt(name: string, isMeant: boolean, read: () => Uint8Array): Found {
  try {
    return { name, isMeant, bytes: read() };
  } catch (error) {
    if (error instanceof ScriptError) return { name, isMeant, error };
    throw error;
  }
}

function tokensUpTo(program: Preprocessor, closing: string): Token[] {
  const tokens: Token[] = [];
  while (program.peek().kind !== 'end' && program.peek().text !== closing) tokens.push(program.next());
  return tokens;
}

function noteConstant(program: Preprocessor, name: string): void {
  const tokens = tokensUpTo(program, ';');
  try {
    program.constants.set(name, readConstant(program.expanded(tokens, program.peek())));
  } catch (error) {
    // It is a string, or of no use to a picture in some other way.
    if (!(error instanceof ScriptError)) throw error;
  }
}

/** Between braces, or in NBC to the end of the line. */
function readArray(program: Preprocessor, name: string): Found {
  const first = program.next();
  const tokens = first.text === '{' ? tokensUpTo(program, '}') : [first];
  if (first.text !== '{') while (!program.isAtLineEnd) tokens.push(program.next());
  const end: Token =
    first.text === '{' ? program.peek() : { kind: 'symbol', text: '}', offset: tokens.at(-1)!.offset };
  const isMeant = tokens.some(({ text }) => text.startsWith('RICOp'));
  return attempt(name, isMeant, () => readBytes(program.expanded(tokens, end)));
}

function readBytes(tokens: TokenStream): Uint8Array {
  const bytes = new MemorySink();
  const byte = new Uint8Array(1);
  while (tokens.peek().text !== '}') {
    const start = tokens.peek();
    const value = readConstant(tokens);
    if (value < -128 || value > 255) throw tokens.expected('a byte, from 0 to 255', start);
    bytes.write(byte.fill(value));
    if (tokens.peek().text === ',') tokens.next();
    else if (tokens.peek().text !== '}') throw tokens.expected('"," or "}"');
  }
  checkFileSize(bytes.length);
  return bytes.toBytes();
}
