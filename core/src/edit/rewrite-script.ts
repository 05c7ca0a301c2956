// Carries an edit of a file's records over to the RICScript that it was compiled from.
import { createRic } from '../format/build.js';
import type { Op, RicFile } from '../format/ops.js';
import { toScript } from '../script/decompile.js';
import { Tokens } from '../script/tokens.js';
import { readRow } from '../script/values.js';
import { hex } from '../wording.js';

export interface Rewritten {
  readonly text: string;
  /** What could not be kept or said, as sentences. */
  readonly losses: readonly string[];
}

interface Span {
  readonly start: number;
  end: number;
}

/** A statement, with the comments above it and the one at the end of its line. */
interface Statement {
  readonly before: string;
  readonly code: string;
  readonly after: string;
  /** Where its arguments lie in `code`. */
  readonly values: readonly Span[];
  readonly imports: boolean;
}

const COMMENT = /\/[/*]/;
const LINE_END = /(?:[ \t]*(?:\/\/[^\n]*|\/\*[^\n]*?\*\/))*/y;
const STARTS_ON_SAME_LINE = /^[ \t]*[^ \t\r\n]/;
const NO_STATEMENT: Statement = { before: '', code: '', after: '', values: [], imports: false };

/** `text` compiles to `before`. Only the values that differ in `after` are written anew. */
export function rewriteScript(text: string, before: RicFile, after: RicFile): Rewritten {
  const { statements, head, foot } = split(text);
  const losses: string[] = [];
  const { claimed, gone } = match(before.ops, after.ops);
  const parts = after.ops.map((record, at) => {
    const index = claimed[at];
    if (index === undefined) return `\n${spell(record, losses).code}`;
    const statement = statements[index]!;
    const code =
      record === before.ops[index] ? statement.code : amend(statement, before.ops[index]!, record, losses);
    return statement.before + code + statement.after;
  });
  for (const index of gone) {
    const { before: above, code, after: beside } = statements[index]!;
    if (COMMENT.test(above + code + beside))
      losses.push(`The comment that goes with ${nameIn(code)} is removed too.`);
  }
  if (after.ops.length === 0)
    losses.push('A script needs at least one statement, so it will not open as a picture until you add one.');
  // Whatever follows another statement than before starts a new line, or a `//` comment there would swallow it.
  const places = [...claimed, statements.length];
  const body = [...parts, foot].map((part, at) => {
    if (places[at] === (at === 0 ? 0 : (places[at - 1] ?? NaN) + 1)) return part;
    if (at === 0) return part.trimStart();
    return STARTS_ON_SAME_LINE.test(part) ? `\n${part}` : part;
  });
  return { text: head + body.join(''), losses };
}

/** For each new record, the index of the old one that it is, or else of one of its type that it replaces. */
function match(
  before: readonly Op[],
  after: readonly Op[],
): { claimed: (number | undefined)[]; gone: number[] } {
  const unclaimed = new Map(before.map((record): [Op, number[]] => [record, []]));
  for (const [index, record] of before.entries()) unclaimed.get(record)!.push(index);
  const same = after.map((record) => unclaimed.get(record)?.shift());
  const kept = new Set(same);
  const gone = [...before.keys()].filter((index) => !kept.has(index));
  const claimed = after.map((record, at) => {
    if (same[at] !== undefined) return same[at];
    const forerunner = gone.findIndex((index) => before[index]!.type === record.type);
    return forerunner < 0 ? undefined : gone.splice(forerunner, 1)[0];
  });
  return { claimed, gone };
}

function split(text: string): { head: string; statements: Statement[]; foot: string } {
  // Line ends and blanks as the compiler sees them, each at its own offset.
  const plain = text.replaceAll('\r', '\n').replaceAll('\x1a', ' ');
  const tokens = new Tokens(plain);
  const statements: Statement[] = [];
  let head: string | undefined;
  let position = 0;
  while (tokens.accept(';'));
  while (tokens.peek().kind !== 'end') {
    const start = tokens.next().offset;
    if (head === undefined) head = text.slice(0, (position = start));
    const { end, ...inside } = readValues(tokens, start);
    LINE_END.lastIndex = end;
    const after = text.slice(end, end + LINE_END.exec(plain)![0].length);
    statements.push({ before: text.slice(position, start), code: text.slice(start, end), after, ...inside });
    position = end + after.length;
  }
  return { head: head ?? '', statements, foot: text.slice(position) };
}

/** Reads from a statement's opening bracket to its semicolon. */
function readValues(tokens: Tokens, origin: number): { values: Span[]; imports: boolean; end: number } {
  const values: Span[] = [];
  let imports = false;
  let end = tokens.next().offset;
  for (let depth = 1, isNext = true; depth > 0 && tokens.peek().kind !== 'end';) {
    const { text, offset } = tokens.next();
    end = offset + text.length;
    imports ||= text.toLowerCase() === 'import';
    depth += text === '(' ? 1 : text === ')' ? -1 : 0;
    const separates = depth === 0 || (depth === 1 && text === ',');
    if (!separates && isNext) values.push({ start: offset - origin, end: 0 });
    if (!separates) values.at(-1)!.end = end - origin;
    isNext = separates;
  }
  while (tokens.peek().text === ';') end = tokens.next().offset + 1;
  return { values, imports, end };
}

function spell(record: Op, losses: string[]): Statement {
  const { text, warnings } = toScript(createRic([record]));
  losses.push(
    ...warnings.map((warning) => `RICScript cannot express all of it: ${warning.replace(/^.*?: /, '')}`),
  );
  return split(text).statements[0] ?? NO_STATEMENT;
}

function amend(written: Statement, old: Op, record: Op, losses: string[]): string {
  const [was, now] = [spell(old, []), spell(record, losses)];
  const { imports } = written;
  const valueOf = ({ code, values }: Statement, at: number): string =>
    code.slice(values[at]!.start, values[at]!.end);
  const isAlike = nameIn(was.code) === nameIn(now.code) && was.values.length === now.values.length;
  const changed = isAlike ? [...now.values.keys()].filter((at) => valueOf(was, at) !== valueOf(now, at)) : [];
  // An import, a list without commas and a font written as `desc` have other values than `spell` gives them.
  const linesUp = !imports && written.values.length === now.values.length;
  const onlySpriteId = changed.every((at) => at === 0 && record.type === 'sprite');

  if (isAlike && (linesUp || onlySpriteId)) {
    return changed.reduceRight((code, at) => {
      const { start, end } = written.values[at]!;
      if (COMMENT.test(code.slice(start, end))) losses.push(`A comment inside ${nameIn(code)} is removed.`);
      const value =
        record.type === 'sprite' && at > 0
          ? rowLike(valueOf(written, at), valueOf(now, at))
          : valueOf(now, at);
      return code.slice(0, start) + value + code.slice(end);
    }, written.code);
  }
  if (imports) losses.push('The sprite no longer imports its image: its pixels are written into the script.');
  if (COMMENT.test(written.code) || (!imports && written.code !== was.code && written.code.includes('\n')))
    losses.push(`The layout and any comments inside ${nameIn(written.code)} are written anew.`);
  return now.code;
}

/** A row that was written in bits stays in bits, and no longer than it has to be. */
function rowLike(written: string, row: string): string {
  const bytes = [...readRow(new Tokens(row))];
  if (!/^[01]+$/.test(written)) return `0x${bytes.map((byte) => hex(byte, 2)).join('')}`;
  const bits = bytes.map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const least = Math.max(written.length, bits.lastIndexOf('1') + 1, bits.length - 7);
  return bits.slice(0, least);
}

function nameIn(code: string): string {
  return `“${/^\w*/.exec(code)![0]}”`;
}
