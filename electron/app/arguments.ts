import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { VERSION } from 'ric-core';

const HELP = `Usage: ric-viewer [FILE|FOLDER|ARCHIVE]...

Shows the .ric pictures of the LEGO MINDSTORMS NXT. It also opens .zip and .rbtx
archives, RICScript (.rs), C and NXC byte arrays, and images to import,
also from a zip or a Scratch file.

Options:
  -h, --help     show this help
  -V, --version  show the version
  --             treat all that follows as file names

To convert or check files without a window, see "ric --help".`;

function split(args: readonly string[]): { before: readonly string[]; after: readonly string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return { before: args.slice(0, end), after: args.slice(end + 1) };
}

/** What to print in place of opening a window, if the arguments ask for it. */
export function informationFor(args: readonly string[]): string | undefined {
  const { before } = split(args);
  if (before.includes('--help') || before.includes('-h')) return HELP;
  return before.includes('--version') || before.includes('-V') ? VERSION : undefined;
}

/**
 * The absolute paths that a command line names. Chromium adds switches anywhere, and an unpackaged
 * run also names `appFolder`, so nothing is found by position.
 */
export function pathsIn(args: readonly string[], cwd: string, appFolder?: string): string[] {
  const { before, after } = split(args);
  const named = [...before.filter((argument) => !argument.startsWith('-')), ...after];
  const paths = named.filter(Boolean).map((argument) => resolve(cwd, fromUrl(argument)));
  const own = appFolder === undefined ? -1 : paths.indexOf(resolve(appFolder));
  return paths.filter((_, index) => index !== own);
}

/** Linux launchers pass percent-encoded URLs. */
function fromUrl(argument: string): string {
  try {
    return argument.startsWith('file://') ? fileURLToPath(argument) : argument;
  } catch {
    // Tried as a name, it gets the usual sentence about a missing file.
    return argument;
  }
}

/**
 * Paths as data for the single-instance lock. On its way Electron splits that data at zero bytes and
 * trims the pieces, which ruins a name with both a space and a non-Latin letter; base64 has neither.
 */
export function packPaths(paths: readonly string[]): { paths: string } {
  return { paths: Buffer.from(paths.join('\0')).toString('base64') };
}

export function unpackPaths(data: unknown): string[] {
  const packed = (data as { paths?: unknown } | null)?.paths;
  return typeof packed === 'string'
    ? Buffer.from(packed, 'base64').toString().split('\0').filter(Boolean)
    : [];
}
