import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './fixtures';

export type Tree = Record<string, Uint8Array | string>;

export function writeTree(folder: string, files: Tree) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder that lasts as long as the running test. */
export function scratch(files: Tree = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ric-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return writeTree(folder, files);
}

/** Whether an independent tool is there. In CI, which installs them all, a missing one is an error. */
export function hasTool(name: string, ...args: string[]) {
  const found = !spawnSync(name, args).error;
  if (!found && process.env.RIC_REQUIRE_TOOLS) throw new Error(`${name} is not installed.`);
  return found;
}

export const tool = (name: string, args: string[], cwd?: string, input?: Uint8Array) =>
  execFileSync(name, args, { cwd, input, maxBuffer: 1 << 28, stdio: 'pipe' });

// On Windows `convert` is a disk tool.
export const hasImageMagick = () => process.platform !== 'win32' && hasTool('convert', '-version');

/** What ImageMagick sees in each frame of an image: `#` for dark, `.` for light, a space for transparent. */
export function magickFrames(path: string) {
  const sizes = tool('convert', [path, '-coalesce', '-format', '%w %h\\n', 'info:'])
    .toString()
    .trim()
    .split('\n');
  const [width, height] = sizes[0].split(' ').map(Number);
  const pixels = tool('convert', [path, '-coalesce', '-depth', '8', 'rgba:-']);
  const shade = (at: number) => (pixels[at * 4 + 3] < 128 ? ' ' : pixels[at * 4 + 1] < 128 ? '#' : '.');
  return sizes.map((_, frame) =>
    Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, x) => shade((frame * height + row) * width + x)).join(''),
    ),
  );
}

/** Runs the built `ric` command. */
export function ric(args: string[], cwd?: string, input?: Uint8Array | string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'core/bin/ric.js'), ...args], {
    cwd,
    input,
  });
  return { status, bytes: new Uint8Array(stdout), out: stdout.toString(), err: stderr.toString() };
}
