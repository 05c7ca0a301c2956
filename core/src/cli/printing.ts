import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { errorCodeOf } from '../node/file-errors.js';

/** Wrong use of the command, as opposed to a file that fails. */
export class UsageError extends Error {}

/** Thrown when the program that reads our output closes it, as `head` does. */
export class OutputClosed extends Error {}

const STDOUT = 1;
const STDERR = 2;

/** File names and quoted source may hold characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** All that the command prints goes through here. */
export const output = { write: writeAll };

export function print(content: string | Uint8Array): void {
  output.write(STDOUT, content);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, undefined, 2).split('\n').map(printable).join('\n')}\n`);
}

export function printError(text: string): void {
  output.write(STDERR, text);
}

export function printsToTerminal(): boolean {
  return terminalColumns() !== undefined;
}

// In the Windows packages our output goes into pipes, and console-relay.cpp says in two variables which lead to a console.

/** The width of the terminal that standard output goes to, if it goes to one. */
export function terminalColumns(): number | undefined {
  if (isatty(STDOUT)) return process.stdout.columns ?? Infinity;
  return Number(process.env.RIC_STDOUT_COLUMNS) || undefined;
}

function reportsToTerminal(): boolean {
  return isatty(STDERR) || process.env.RIC_STDERR_IS_CONSOLE === '1';
}

// Writing synchronously means that all output has left by the time the process exits.
function writeAll(descriptor: number, content: string | Uint8Array): void {
  // A Windows console needs Node's stream to turn text into its own encoding.
  if (isatty(descriptor))
    return void (descriptor === STDOUT ? process.stdout : process.stderr).write(content);
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCodeOf(error) === 'EPIPE') throw new OutputClosed();
      if (errorCodeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

const PROGRESS_DELAY_MS = 300;
const PROGRESS_INTERVAL_MS = 100;

/** Reports on a batch of files, on standard error. */
export class Report {
  failures = 0;
  #nextProgress = reportsToTerminal() ? Date.now() + PROGRESS_DELAY_MS : Infinity;
  #progressShown = false;

  note(label: string, message: string): void {
    this.clearProgress();
    printError(`ric: ${printable(label)}: ${printable(message)}\n`);
  }

  fail(label: string, message: string): void {
    this.failures++;
    this.note(label, message);
  }

  progress(text: string): void {
    if (Date.now() < this.#nextProgress) return;
    this.#nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.#progressShown = true;
    printError(`\r${text}\x1b[K`);
  }

  clearProgress(): void {
    if (this.#progressShown) printError('\r\x1b[K');
    this.#progressShown = false;
  }

  get exitCode(): number {
    return this.failures > 0 ? 1 : 0;
  }
}
