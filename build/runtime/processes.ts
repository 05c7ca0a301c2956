import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Runs a command on our own terminal, and returns its exit status. */
export function run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): number {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (error) throw new Error(`Cannot run ${command}: ${error.message}`);
  return status ?? 1;
}

export function runOrFail(command: string, args: readonly string[], options?: SpawnSyncOptions): void {
  if (run(command, args, options) !== 0) throw new Error(`This failed: ${[command, ...args].join(' ')}`);
}

/** What a command prints; undefined if it fails or is not installed. */
export function outputOf(
  command: string,
  args: readonly string[],
  options: SpawnSyncOptions = {},
): string | undefined {
  const { status, stdout } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

/** A file inside an installed package. */
export function packageFile(name: string, file: string): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), file);
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Runs a script's body, turning a failure into its message and exit status 1. */
export function script(body: () => Promise<number | void> | number | void): void {
  Promise.resolve()
    .then(body)
    .then(
      (status) => (process.exitCode = status ?? 0),
      (error: unknown) => {
        console.error(error instanceof Error ? error.message : error);
        process.exitCode = 1;
      },
    );
}
