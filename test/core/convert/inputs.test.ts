import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseRic, renderPicture } from 'ric-core';
import { expect, it } from 'vitest';
import { bytesOf, INPUTS } from '../../support/fixtures';
import { art, pbmArt } from '../../support/pictures';
import { ricInProcess, scratch } from '../../support/system';

const cases = readFileSync(join(INPUTS, 'cases.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  // The one with frames is among the tests of animations.
  .filter(({ frames }) => !frames);

const inkOf = (rows: string[]) => rows.join('').replaceAll('.', '').length;

it.each(cases)('opens $kind/$file rightly, or names it', async (wanted) => {
  const at = (name: string) => join(INPUTS, wanted.kind, name);
  const out = scratch();
  const batch = wanted.all ?? wanted.count;
  const {
    status,
    err,
    out: printed,
  } = await ricInProcess(
    wanted.checkWarns
      ? ['check', at(wanted.file)]
      : ['convert', at(wanted.file), '-o', batch ? out : join(out, 'out.ric'), '--to', 'ric'],
  );
  if (wanted.names) return expect([status, err]).toEqual([1, expect.stringContaining(wanted.names)]);
  expect(status, err).toBe(0);

  const written = readdirSync(out)
    .sort()
    .map((name) => bytesOf(join(out, name)));
  const drawn = () => art(renderPicture(parseRic(written[0])));
  if (wanted.checkWarns) expect(printed).toMatch(new RegExp(`warning: .*${wanted.checkWarns}`));
  if (wanted.warns) expect(err).toContain(wanted.warns);
  if (wanted.count) expect(written).toHaveLength(wanted.count);
  if (wanted.bytes || wanted.all)
    expect(written).toEqual((wanted.all ?? [wanted.bytes]).map((name: string) => bytesOf(at(name))));
  if (wanted.picture) expect(drawn()).toEqual(pbmArt(at(wanted.picture)));
  if (wanted.ink)
    expect(inkOf(drawn()) / inkOf(pbmArt(at(wanted.ink)))).toSatisfy(
      (share: number) => share > 0.7 && share < 1.4,
    );
  if (wanted.about) {
    const [ours, theirs] = [drawn().join(''), pbmArt(at(wanted.about)).join('')];
    expect([...ours].filter((pixel, index) => pixel !== theirs[index]).length).toBeLessThan(
      theirs.length * 0.03,
    );
  }
});
