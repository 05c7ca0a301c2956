// cmd and PowerShell pass `*.ric` on as it is. Only * and ? are special: to a glob library, so are the brackets
// and backslashes of ordinary Windows paths.
import { lstatSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const WILDCARD = /[*?]/;

/** A name that a file has stands for that file, and one that matches nothing is left to be reported. */
export function expandWildcards(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const found = WILDCARD.test(path) ? matchesOf(path) : [];
    return found.length > 0 ? found : path;
  });
}

function matchesOf(path: string): string[] {
  if (attempt(() => lstatSync(path))) return [path];
  const [parent, name] = [dirname(path), basename(path)];
  if (!WILDCARD.test(path) || parent === path) return [];
  const byNumber = new Intl.Collator('en', { numeric: true }).compare;
  return matchesOf(parent).flatMap((folder) => {
    if (!WILDCARD.test(name)) return attempt(() => lstatSync(join(folder, name))) ? join(folder, name) : [];
    const names = attempt(() => readdirSync(folder)) ?? [];
    return names
      .filter((each) => (name.startsWith('.') || !each.startsWith('.')) && fits(each, name))
      .sort(byNumber)
      .map((each) => join(folder, each));
  });
}

/** Case is ignored, as on Windows. It goes back only to the last star, so no pattern can take long. */
function fits(name: string, pattern: string): boolean {
  const [text, wanted] = [name, pattern].map((each) => [...each.toLowerCase()]) as [string[], string[]];
  let star: { at: number; next: number } | undefined;
  let next = 0;
  for (let at = 0; at < text.length;) {
    if (wanted[next] === '*') star = { at, next: ++next };
    else if (wanted[next] === '?' || wanted[next] === text[at]) [at, next] = [at + 1, next + 1];
    else if (star) [at, next] = [++star.at, star.next];
    else return false;
  }
  return wanted.slice(next).every((character) => character === '*');
}

function attempt<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
