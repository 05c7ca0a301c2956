import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { onTestFinished, TestRunner, vi } from 'vitest';
import { TOOLS } from '../../build/tools/catalogue';
import { ROOT } from './fixtures';

export const isWine = process.platform === 'win32' && 'WINEPREFIX' in process.env;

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

/** Windows lets only some users make a symbolic link. Wine reports success, and makes none. */
export function canMakeLinks() {
  const folder = scratch({ file: '' });
  try {
    symlinkSync(join(folder, 'file'), join(folder, 'link'));
  } catch (error: any) {
    if (error.code !== 'EPERM') throw error;
  }
  return existsSync(join(folder, 'link'));
}

export const TOOL_PATHS: Record<string, string> = JSON.parse(process.env.RIC_TOOLS ?? '{}');

/** Where the run found a tool of the catalogue. A test may use only those that its tags name. */
export function toolPath(name: string) {
  if (!(name in TOOLS)) return name;
  const tags = TestRunner.getCurrentTest()?.tags;
  if (!process.env.RIC_INSTALL_TESTS && !tags?.includes(name))
    throw new Error(`This test needs the tag "${name}".`);
  return TOOL_PATHS[name];
}

export const tool = (name: string, args: string[], cwd?: string, input?: Uint8Array) =>
  execFileSync(toolPath(name), args, { cwd, input, maxBuffer: 1 << 28, stdio: 'pipe' });

/** Root can read and write anything. This command gives that up, so that file permissions hold for it too. */
export function boundByPermissions(program: string) {
  const setpriv = toolPath('setpriv');
  if (process.getuid?.() !== 0) return program;
  const script = `exec '${setpriv}' --bounding-set=-dac_override,-dac_read_search '${program}' "$@"`;
  return join(programs({ bound: script }), 'bound');
}

/** A folder of shell scripts, for one test. */
export function programs(scripts: Record<string, string>) {
  const folder = scratch();
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

/** What ImageMagick sees in each frame of an image: `#` for dark, `.` for light, a space for transparent. */
export function magickFrames(path: string) {
  const sizes = tool('imagemagick', [path, '-coalesce', '-format', '%w %h\\n', 'info:'])
    .toString()
    .trim()
    .split('\n');
  const [width, height] = sizes[0].split(' ').map(Number);
  const pixels = tool('imagemagick', [path, '-coalesce', '-depth', '8', 'rgba:-']);
  const shade = (at: number) => (pixels[at * 4 + 3] < 128 ? ' ' : pixels[at * 4 + 1] < 128 ? '#' : '.');
  return sizes.map((_, frame) =>
    Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, x) => shade((frame * height + row) * width + x)).join(''),
    ),
  );
}

/** Wine opens files slowly, so there the command is taken from the app, which has it in one bundle. */
const RIC = join(ROOT, isWine ? 'dist/app/ric.cjs' : 'core/bin/ric.js');

/** Runs the built `ric` command, without the certificates that would slow each start of Node. */
export function ric(args: string[], cwd?: string, input?: Uint8Array | string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [RIC, ...args], {
    cwd,
    input,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  return { status, bytes: new Uint8Array(stdout), out: stdout.toString(), err: stderr.toString() };
}

/** The same without the cost of a process, for tests of many files. Only one may run at a time. */
export async function ricInProcess(args: string[], cwd = process.cwd()) {
  // Under Wine the tests run in threads, which cannot change their folder.
  const movesFolder = cwd !== process.cwd();
  if (movesFolder && !isMainThread) {
    const { status, out, err } = ric(args, cwd);
    return { status, out, err };
  }
  const { runCommand } = await import('../../core/src/cli/run');
  const { output } = await import('../../core/src/cli/printing');
  const printed = ['', '', ''];
  const write = vi
    .spyOn(output, 'write')
    .mockImplementation((stream, text) => void (printed[stream] += String(text)));
  const before = process.cwd();
  if (movesFolder) process.chdir(cwd);
  const status = await runCommand(args).finally(() => {
    write.mockRestore();
    if (movesFolder) process.chdir(before);
  });
  return { status, out: printed[1], err: printed[2] };
}
