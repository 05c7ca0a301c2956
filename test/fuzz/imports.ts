import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseRic } from 'ric-core';
import { importFile, picturesInProgram, toCHeader, toNxcArray } from 'ric-core/convert';
import { imageEngine as engine } from 'ric-core/node';
import { bytesOf, INPUTS, reportBytes } from '../support/fixtures';
import { below, mutated, mutatedText, pick, unlessExplained, type Case } from './mutation';
import { realPicture } from './pictures';

const PROGRAMS = ['nbc-dseg/a.nbc', 'nxc-macros/b.nxc', 'several-arrays/a.nxc'].map((name) =>
  readFileSync(join(INPUTS, name), 'utf8'),
);
const DIRECTIVES = `#define TWICE(a) a, a
#define ALL(...) __VA_ARGS__
#import "a.ric" imported
const int SIDE = (3 << 2) % 7;
#if defined(TWICE) && !NONE
byte p[] = { ALL(8, 0, TWICE(0)), TWICE(0), SIDE, 0, 'a', 0 };
#elif 1
#endif
`;
// prettier-ignore
const PROGRAM_WORDS = [
  ...'(){}[],;=-~/%"\'#\n ', '\\\n', '/*', '*/', '//', '<<', '= {', 'const ', 'byte[] ', 'defined ', 'TWICE(', 'RICArg(',
  'RICOpSprite', 'constructor', '\n#if ', '\n#else\n', '\n#endif\n', '\n#define ', '\n#undef ', '\n#import "a.ric"\n',
  '\nd segment\n',
];

export function program(): Case {
  const written = () => pick([toCHeader, toNxcArray])(realPicture().subarray(0, 400), 'a.ric');
  const bytes = mutatedText(below(3) ? pick([...PROGRAMS, DIRECTIVES]) : written(), PROGRAM_WORDS);
  const readImport = () => reportBytes('plain');
  const check = async () => {
    const pictures = await unlessExplained(() => picturesInProgram(bytes, { readImport }));
    assert.notEqual(pictures?.length, 0);
    return pictures?.some((picture) => 'bytes' in picture) ?? false;
  };
  return { extension: 'nxc', bytes, check };
}

const RGF = bytesOf(join(INPUTS, 'ev3-rgf/a.rgf'));

export function rgf(): Case {
  const [width, height] = [0, 0].map(() => pick([0, 1, 8, 9, 178, 255, below(256)]));
  const rows = Array.from({ length: Math.ceil(width / 8) * height }, () => below(256));
  const whole = below(4) ? Uint8Array.from([width, height, ...rows]) : RGF;
  const bytes = below(2) ? whole : mutated(whole, () => RGF, 2);
  const check = async () => {
    const made = await unlessExplained(() => importFile('image', bytes, { engine }));
    if (made) assert.deepEqual(parseRic(made.bytes).diagnostics, []);
    return made !== undefined;
  };
  return { extension: 'rgf', bytes, check };
}
