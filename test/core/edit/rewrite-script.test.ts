// An edit of the records reaches the script whole, wherever its comments stand.
import fc from 'fast-check';
import { createRic, fieldsOf, op, parseRic, writeRic, type Op, type RicFile } from 'ric-core';
import * as edit from 'ric-core/edit/internal';
import { compileScript } from 'ric-core/script';
import { expect, it } from 'vitest';
import { SEEDED } from '../../support/arbitraries';

const fileOf = (text: string) => parseRic(compileScript(text));

/** Statements with a space wherever a comment may stand. */
const STATEMENTS = [
  'pixel ( 0 , 1 , $02 , 0 ) ;',
  'LINE ( 0 , arg ( 1 ) , 2 , maparg ( 2 , 0 ) , 4 ) ; ;',
  'desc ( 0 , 8 , 9 ) ;',
  'desc ( 0x8001 , 8 , 9 ) ;',
  'fontout ( 8 , 9 ) ;',
  'sprite ( 1 , 101 , 0x40 ) ;',
  'sprite ( 1 , 101\t 010 , ) ;',
  'varmap ( 2 , f ( 0 ) = 1 , f ( 5 ) = 9 ) ;',
  'varmap ( 2 f ( 0 ) = 1 f ( 5 ) = 9 ) ;',
  'polygon ( 0 ( 1 , 2 ) , ( 3 , 4 ) ( 5 , 6 ) ) ;',
];
/** Each `#` becomes a number of its own. */
const COMMENTS = [
  '// <#>\n',
  '// <#> /* ;\r\n',
  '// \u2028 import( <#>\n',
  '// <#>\r',
  '/* <#> */',
  '/*/ // ), <#> */',
  '/* <#>\n <#> */',
];
const blank = fc.constantFrom(' ', '\n', '\n\n  ', '\t', '\x1a');
const comment = fc.constantFrom(...COMMENTS);
const between = fc.array(fc.oneof(blank, comment), { maxLength: 3 }).map((parts) => parts.join(''));
const inside = fc.oneof({ arbitrary: fc.constant(' '), weight: 10 }, blank, comment);
const statement = fc.constantFrom(...STATEMENTS).chain((plain) => {
  const [first, ...rest] = plain.split(' ');
  return fc
    .tuple(...rest.map(() => inside))
    .map((gaps) => first + rest.map((token, at) => gaps[at] + token).join(''));
});
const scripts = fc
  .tuple(
    fc.array(fc.tuple(between, statement), { minLength: 2, maxLength: 4 }),
    between,
    fc.constantFrom('', '// <#>'),
  )
  .map(([pairs, foot, last]) => {
    let count = 0;
    const parts = [...pairs.flat(), foot, last].map((part) => part.replaceAll('#', () => String(count++)));
    return { text: parts.join(''), codes: pairs.map((_, at) => parts[2 * at + 1]) };
  });

function changed(record: Op, pick: number): Op {
  if (record.type === 'sprite' && pick % 3 > 0)
    return pick % 3 === 1 ? op.sprite(1, ['###', '.#.']) : edit.resizeSprite(record, 12, 1 + (pick % 4));
  if (record.type === 'sprite' || record.type === 'varmap') {
    if (record.type === 'sprite' || pick % 2) return { ...record, id: 7 };
    return edit.withPoints(record, [...record.points.slice(0, 1 + (pick % 4)), { domain: 6, range: 3 }]);
  }
  const fields = fieldsOf(record).filter(({ name }) => name !== 'count');
  return edit.withFields(record, { [fields[pick % fields.length].name]: 32 });
}

const EDITS = {
  delete: (file: RicFile, at: number) => edit.deleteRecord(file, at),
  change: (file: RicFile, at: number, pick: number) =>
    edit.replaceRecord(file, at, changed(file.ops[at], pick)),
  move: (file: RicFile, at: number, pick: number) => edit.moveRecord(file, at, pick % file.ops.length),
  duplicate: (file: RicFile, at: number) => edit.duplicateRecord(file, at),
  insert: (file: RicFile, at: number, pick: number) =>
    edit.insertRecords(
      file,
      pick % (file.ops.length + 1),
      pick % 5 ? op.pixel({ x: 9, y: 9 }) : file.ops[at],
    ),
};
const steps = fc.array(
  fc.tuple(fc.constantFrom(...(Object.keys(EDITS) as (keyof typeof EDITS)[])), fc.nat(59), fc.nat(59)),
  { minLength: 1, maxLength: 3 },
);

it('compiles to the edited records, keeps the other statements, and names each comment that goes', () => {
  const property = fc.property(scripts, steps, ({ text, codes }, edits) => {
    let file = fileOf(text);
    const codeOf = new Map(file.ops.map((record, at) => [record, codes[at]]));
    for (const [kind, place, pick] of edits) {
      // A script needs one statement.
      if (kind === 'delete' && file.ops.length === 1) continue;
      const at = place % file.ops.length;
      const mayLose = kind === 'delete' || kind === 'change';
      if (mayLose) codeOf.delete(file.ops[at]);
      const after = EDITS[kind](file, at, pick);
      const next = edit.rewriteScript(text, file, after);

      expect(compileScript(next.text).join()).toBe(writeRic(after).join());
      for (const code of codeOf.values()) expect(next.text).toContain(code);
      const lost = text.match(/<\d+>/g)?.filter((mark) => !next.text.includes(mark)) ?? [];
      if (!mayLose) expect([...lost, ...next.losses]).toEqual([]);
      if (lost.length > 0) expect(next.losses.join()).toContain('comment');
      [text, file] = [next.text, after];
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 600 });
});

it('keeps a comment of two lines out of the line comment that comes to stand before it', () => {
  const text = 'pixel(0,1,1,0); // one\npixel(0,2,2,0); /* two\nlines */\n';
  const file = fileOf(text);
  expect(edit.rewriteScript(text, file, edit.deleteRecord(file, 1))).toEqual({
    text: 'pixel(0,1,1,0); // one\n /* two\nlines */\n',
    losses: [],
  });
});

it.each([
  ['desc(0x8001, 8, 9);', { width: 5 }, 'fontout(5, 9);'],
  ['varmap(2 f(0)=1 f(5)=9);', { id: 3 }, 'varmap(3, f(0)=1, f(5)=9);'],
])('changes the right value of %s', (text, fields, expected) => {
  const file = fileOf(text);
  const after = edit.replaceRecord(file, 0, edit.withFields(file.ops[0], fields));
  expect(edit.rewriteScript(text, file, after).text).toBe(expected);
});

it('names both the import and the comment inside it when a sprite is repainted', () => {
  const before = createRic([op.sprite(1, ['#.'])]);
  const after = edit.replaceRecord(before, 0, op.sprite(1, ['##']));
  expect(edit.rewriteScript('sprite(1, import /* logo */ ("a.png"));', before, after).losses).toEqual([
    expect.stringContaining('no longer imports'),
    expect.stringContaining('comments inside “sprite”'),
  ]);
});

it('warns when the only statement goes, and compiles again once a record is added', () => {
  const text = '// Mine\npixel(0,1,1,0); /* two\nlines */ // end';
  const file = fileOf(text);
  const empty = edit.deleteRecord(file, 0);
  const emptied = edit.rewriteScript(text, file, empty);
  expect(emptied.losses).toEqual([expect.stringContaining('at least one statement')]);
  const refilled = edit.rewriteScript(emptied.text, empty, edit.insertRecords(empty, 0, file.ops[0]));
  expect(fileOf(refilled.text).ops).toEqual(file.ops);
});
