import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

it('has one version everywhere', () => {
  for (const manifest of ['package.json', 'core/package.json', 'package-lock.json'])
    expect(JSON.parse(read(ROOT, manifest)).version).toBe(VERSION);
  expect(read(ROOT, 'build/packaging/linux/metainfo.xml')).toContain(`<release version="${VERSION}"`);
});

describe.skipIf(process.platform !== 'linux')('the checksums of a release', () => {
  const WHOLE = ['a b.exe', 'a.zip', 'a.deb', 'a-arm64.dmg', 'a-x64.dmg'];

  function sum(names: string[]) {
    const folder = scratch(Object.fromEntries(names.map((name) => [name, name])));
    return { folder, ...spawnSync(join(ROOT, '.ci/checksums'), [folder], { encoding: 'utf8' }) };
  }

  it('cover every package, under a name with no spaces', () => {
    const lines = WHOLE.map(
      (name) => `${createHash('sha256').update(name).digest('hex')}  ${name.replace(' ', '-')}\n`,
    );
    expect(read(sum(WHOLE).folder, 'SHA256SUMS')).toBe(lines.join(''));
  });

  it.each([
    ['lacks *-x64.dmg', WHOLE.slice(0, -1)],
    ['is a test build', [...WHOLE, 'a~test.deb']],
  ])('are refused with "%s"', (words, names) => {
    expect(sum(names)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
  });
});
