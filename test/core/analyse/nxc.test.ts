import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { analyse, arg, argumentsWith, brickNameFor, createRic, nxcCall, op, writeRic } from 'ric-core';
import { nxcLoop } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { nxcProgram } from '../../../core/src/analyse/nxc-program';
import { SEEDED } from '../../support/arbitraries';
import { bytesOf, report, reportBytes } from '../../support/fixtures';
import { ricInProcess, scratch, tool } from '../../support/system';

const [font, plain, frames] = ['font', 'plain', 'frames'].map((name) => analyse(report(name)));
const codesOf = (text: string) => Array.from(text, (character) => character.charCodeAt(0));

/** Compiles a program by the command in its own heading. */
function compile(source: string, command = /^\/\/ nbc (.*)/m.exec(source)![1]) {
  const folder = scratch({ 'show.nxc': source });
  tool('nbc', ['-L=listing', ...command.split(' ')], folder);
  const listing = readFileSync(join(folder, 'listing'), 'latin1');
  const program = Buffer.from(bytesOf(join(folder, 'show.rxe')));
  const built = [...listing.matchAll(/^\s*arrbuild \w+, (.*)/gm)].map(([, list]) =>
    String.fromCharCode(...list.split(', ').map((each) => Number(each.replace('__constVal', '')))),
  );
  /** A string is stored whole, or built from its numbers. */
  const holds = (text: string) =>
    program.includes(`${text}\0`, 0, 'latin1') || built.includes(text) || built.includes(`${text}\0`);
  return { listing, holds };
}

describe('printed NXC', { tags: ['nbc'] }, () => {
  // prettier-ignore
  const AWKWARD = [
    '/* x */', 'a/*b', "it's // x", '__LINE__', '__FILE__', 'say "hi"', 'a\\n\\', "'", "it's TRUE", 'DRAW_OPT_CLEAR', 'NA',
    'Wait(1)', 'sizeof(x)', 'ValueOf(x)', 'isconst(x)', 'a##b', '#if', 'a;b', 'a, b', '  ', '(', ')', '{', 'é', '\x01\xff', '%d', '1+2',
  ];

  it('brings any text to the brick unchanged', () => {
    const piece = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ minLength: 1, maxLength: 2 }));
    const mixed = fc.sample(fc.array(piece, { minLength: 2, maxLength: 4 }), { ...SEEDED, numRuns: 150 });
    const texts = [...AWKWARD, ...mixed.map((pieces) => pieces.join('')), 'long '.repeat(50)].map(
      (text, at) => (at % 2 ? `${at}${text}` : `${text}${at}`),
    );
    const blocks = texts.map((text) => `{\n${nxcCall('f.ric', font, { args: codesOf(text) })}\n}`);
    expect(blocks[0]).toContain('nbc -EF');
    const { holds } = compile(`task main() {\n${blocks.join('\n')}\n}\n`, '-EF -O=show.rxe show.nxc');
    expect(texts.filter((text) => !holds(text))).toEqual([]);
  });

  it('names the file as the brick does', () => {
    const kept = ['__LINE__', "it's", 'a;b', 'sizeof(x)', 'a##b', 'TRUE', 'a, b'].map(
      (stem) => `${stem}.ric`,
    );
    const changed = ['Classroom_robot_angry', 'кот', 'café', 'a/*b', 'a\\b'].map((stem) => `${stem}.ric`);
    const blocks = [...kept, ...changed].map((name) => `{\n${nxcCall(name, plain)}\n}`);
    const { holds } = compile(`task main() {\n${blocks.join('\n')}\n}\n`, '-v=105 -O=show.rxe show.nxc');
    expect([...kept, ...changed.map(brickNameFor)].filter((name) => !holds(name))).toEqual([]);
  });

  const long = '__LINE__ of a long name.ric';
  it.each([
    ['a picture', '-v=105', nxcProgram(long, plain, { firmware: 'lego' })],
    ['a font', '-EF', nxcProgram(long, font, { firmware: 'lego', args: [200, 65] })],
    ['an animation', '-v=105', nxcProgram(long, frames, {}, [30, 500])],
    [
      'an animation on the enhanced firmware',
      '-EF',
      nxcProgram(long, frames, { firmware: 'enhanced' }, [30, 500]),
    ],
    ['a loop', '-v=105', nxcLoop(long, 2)],
  ])('is a whole program for %s, which compiles with %s and keeps the brick awake', (_, flags, source) => {
    expect(source).toContain(`// nbc ${flags} `);
    const { listing, holds } = compile(source);
    expect(holds(brickNameFor(long))).toBe(true);
    expect(listing).toContain('syscall 31,');
  });

  it('passes every argument that a picture reads', async () => {
    const file = createRic([op.pixel({ x: arg(20), y: 0 })]);
    const source = nxcProgram('a.ric', analyse(file));
    expect(compile(source).listing).toMatch(/arrinit \w*params\w*, \w+, __constVal21\b/);
    expect(source).toContain('GraphicOutEx(0, 0, "a.ric", params);');
    expect(nxcCall('a.ric', analyse(file), { args: argumentsWith([[20, 7]]) })).toContain('params[20] = 7;');

    const path = join(scratch({ 'a.ric': writeRic(file) }), 'a.ric');
    expect((await ricInProcess(['info', '--nxc', path])).out).toContain(source);
  });
});

it.each([
  ['face.bin', 'face.ric'],
  ['face.ric.old', 'face.ric.ric'],
  ['FACE.RIC', 'FACE.RIC'],
  ['Köln', 'Koln.ric'],
])('prints for %s the name that sending gives it', async (name, onBrick) => {
  const folder = scratch({ [name]: reportBytes('plain') });
  const path = join(folder, name);
  expect((await ricInProcess(['player', path, '-o', join(folder, 'a.rxe')])).out).toContain(`  ${onBrick} `);
  expect((await ricInProcess(['info', '--nxc', path])).out).toContain(`"${onBrick}"`);
});

it('prints the same program for every frame of an animation', () => {
  const at = (frame: number) => nxcProgram('a.ric', frames, { args: [frame], x: 4 }, [30, 30]);
  expect(at(1)).toBe(at(0));
  expect(at(1)).toContain('GraphicOutEx(4, 0, "a.ric", frame');
});
