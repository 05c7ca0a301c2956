import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packageFile } from '../../build/runtime/processes';
import { TOOLS, type ToolName } from '../../build/tools/catalogue';
import { findTool } from '../../build/tools/find';
import { ROOT } from '../support/fixtures';
import { programs, scratch, tool, toolPath } from '../support/system';

describe.skipIf(process.platform === 'win32')('an outside tool', () => {
  it.each(Object.keys(TOOLS) as ToolName[])('%s is not any program of that name', (name) => {
    const decoys = Object.fromEntries(TOOLS[name].commands.map((command) => [command, 'echo Hello']));
    expect(findTool(name, programs(decoys))).toBeUndefined();
  });

  it('must do more than give its name', () => {
    expect(findTool('imagemagick', programs({ convert: 'echo Version: ImageMagick 7' }))).toBeUndefined();
    expect(findTool('gcc', programs({ gcc: '[ "$1" = --version ] && echo gcc 12' }))).toBeUndefined();
  });

  it('is found behind a decoy', { tags: ['imagemagick'] }, () => {
    const real = toolPath('imagemagick');
    const decoys = programs({ convert: 'echo Hello', magick: 'exit 1' });
    expect(findTool('imagemagick', [decoys, dirname(real)].join(delimiter))).toBe(real);
  });

  it('cannot be used by a test that does not name it', () => {
    expect(() => tool('nbc', ['-help'])).toThrow('needs the tag "nbc"');
  });
});

describe.skipIf(process.platform !== 'linux')('a run on a machine without the tools', () => {
  function runTests(...args: string[]) {
    const note = join(scratch(), 'skipped.txt');
    const PATH = programs({ convert: 'echo Hello', 'apt-get': 'echo apt 2.6' });
    const env = { PATH, RIC_SKIPPED_TESTS: note, RIC_ELECTRON_PATH: 'electron' };
    const vitest = packageFile('vitest', 'vitest.mjs');
    const { status } = spawnSync(process.execPath, [vitest, 'run', ...args], { cwd: ROOT, env });
    return { status, note: existsSync(note) ? readFileSync(note, 'utf8') : undefined };
  }

  it('passes, and names the skipped tests and the one command', () => {
    const { status, note } = runTests('core/script/script', 'e2e/canvas');
    expect(status).toBe(0);
    expect(note).toContain('test/core/script/script.test.ts > nbc (3)');
    expect(note).toContain('test/e2e/canvas.test.ts > ');
    expect(/apt-get install -y (.*)\n$/.exec(note!)![1].split(' ').sort()).toEqual([
      'imagemagick',
      'nbc',
      'xauth',
      'xvfb',
    ]);
  });

  it('says nothing if the chosen tests need none', () => {
    expect(runTests('renderer/viewport')).toEqual({ status: 0, note: undefined });
  });
});
