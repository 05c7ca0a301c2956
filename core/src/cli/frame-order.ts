import { byNumbers } from '../io/file-names.js';
import type { Input } from './inputs.js';
import type { Report } from './printing.js';

const lettersAndDigits = (name: string): string => name.replace(/[^\p{L}\d]/gu, '');

/** Shells sort by character, some of them without the punctuation. Either way 10 comes before 2. */
const SHELL_ORDERS: readonly ((a: string, b: string) => boolean)[] = [
  (a, b) => a < b,
  (a, b) => a.localeCompare(b, 'en') < 0,
  (a, b) => lettersAndDigits(a) < lettersAndDigits(b),
];

/** Puts numbered files that a shell or a search has sorted in the order of their numbers. Any other order is the user's, and stays. */
export function inPlayingOrder(inputs: readonly Input[], report: Report): Input[] {
  return seriesIn(inputs).flatMap((series) => {
    if (series.some(({ isInOrder }) => isInOrder)) return series;
    const sorted = series.toSorted((a, b) => byNumbers(a.label, b.label));
    if (
      series.every(({ found }) => found) &&
      new Set(series.map(({ label }) => label)).size === series.length
    )
      return sorted;
    const isByShell = SHELL_ORDERS.some((precedes) =>
      series.slice(1).every(({ label }, index) => precedes(series[index]!.label, label)),
    );
    if (!isByShell || sorted.every((input, index) => input === series[index])) return series;
    report.note(
      sorted[0]!.label,
      `The frames from here to ${sorted.at(-1)!.name} are put in the order of their numbers.`,
    );
    return sorted;
  });
}

/** Runs of neighbours whose names differ only in their numbers. Folders that the user named keep their order. */
function seriesIn(inputs: readonly Input[]): Input[][] {
  const patternOf = ({ label, name, found }: Input): string =>
    found ? label.slice(0, -name.length) + name.replace(/\d+/g, '0') : label.replace(/\d+/g, '0');
  const all: Input[][] = [];
  for (const input of inputs) {
    const last = all.at(-1);
    if (last && patternOf(last[0]!) === patternOf(input)) last.push(input);
    else all.push([input]);
  }
  return all;
}
