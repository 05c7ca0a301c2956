import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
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

describe('the workflow', () => {
  const { jobs } = load(read(ROOT, '.github/workflows/ci.yml')) as any;
  const [LINUX, WINDOWS, MACOS] = ['ubuntu-24.04', 'windows-latest', 'macos-latest'];
  const NAMES: Record<string, string> = { [LINUX]: 'Linux', [WINDOWS]: 'Windows', [MACOS]: 'macOS' };

  function runsOn(runner: string, condition?: string) {
    if (condition === undefined || condition === '${{ !cancelled() }}') return true;
    const [, operator, name] = /^runner\.os (==|!=) '(\w+)'$/.exec(condition)!;
    return (NAMES[runner] === name) === (operator === '==');
  }

  const neededBy = (job: string): string[] =>
    [jobs[job].needs ?? []].flat().flatMap((needed) => [needed, ...neededBy(needed)]);

  /** Each command of the workflow, once for every runner that runs it. */
  const commands = Object.entries<any>(jobs).flatMap(([name, job]) =>
    (job.strategy?.matrix.os ?? [job['runs-on']]).flatMap((runner: string) =>
      job.steps
        .filter((step: any) => step.run && runsOn(runner, step.if))
        .map((step: any) => ({
          job: name,
          runner,
          run: step.run,
          isAwaited: neededBy('release').includes(name),
          mayFail: Boolean(job['continue-on-error'] || step['continue-on-error']),
        })),
    ),
  );
  const running = (pattern: RegExp) => commands.filter(({ run }) => pattern.test(run));
  const gates = (runner: string) => ({ runner, isAwaited: true, mayFail: false });

  it("makes a release only after the tag's check, Linux's checks and the start of every package", () => {
    expect(jobs.release.if).toBeUndefined();
    expect(running(/GITHUB_REF_NAME" != /)).toMatchObject([gates(LINUX)]);
    expect(running(/\.ci\/run$/)).toMatchObject([gates(LINUX)]);
    expect(running(/npm run test:package$/)).toMatchObject([LINUX, WINDOWS, MACOS].map(gates));
  });

  it('runs the tests on Windows and macOS, but does not wait for them', () => {
    expect(running(/npm test/)).toMatchObject([
      { runner: WINDOWS, isAwaited: false },
      { runner: MACOS, isAwaited: false },
    ]);
    expect(jobs.report.strategy).toMatchObject({ 'fail-fast': false, matrix: { project: ['unit*', 'e2e'] } });
  });

  it('allows the sandbox before Electron starts on Linux', () => {
    const steps = running(/unprivileged_userns=0$|\.ci\/run$|test:package$/).filter(
      ({ runner }) => runner === LINUX,
    );
    expect(steps.map(({ job, run }) => `${job}: ${run.includes('sysctl') ? 'allow' : 'start'}`)).toEqual([
      'check: allow',
      'check: start',
      'package: allow',
      'package: start',
    ]);
  });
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
