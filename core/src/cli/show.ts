import { requireRic } from '../analyse/identify.js';
import { pictureToShow } from '../convert/export-file.js';
import type { Bitmap } from '../draw/bitmap.js';
import { parseRic } from '../format/parse.js';
import { forEachInput, gatherInputs } from './inputs.js';
import { callOf, viewOf, type DrawingOptions } from './options.js';
import { print, printable, printsToTerminal, Report, terminalColumns } from './printing.js';

/** A picture larger than this would scroll for minutes. */
const LONGEST_SIDE = 2048;
const BLACK_ON_WHITE = '\x1b[30;107m';
const PLAIN = '\x1b[0m';

export async function show(paths: readonly string[], options: DrawingOptions): Promise<number> {
  const report = new Report();
  const inputs = await gatherInputs(paths, report);
  await forEachInput(inputs, report, async (input) => {
    const file = parseRic(await input.readRic());
    const notes = requireRic(file);
    const bitmap = pictureToShow(file, { view: viewOf(options), call: callOf(options, file, notes) }, notes);
    if (Math.max(bitmap.width, bitmap.height) > LONGEST_SIDE) {
      throw new Error(
        `At ${bitmap.width}×${bitmap.height} it is too large for a terminal. Add --screen, or convert it.`,
      );
    }
    if (inputs.length > 1) print(`${printable(input.label)}\n`);
    const lines = bitmap.width > (terminalColumns() ?? Infinity) ? brailleLines(bitmap) : blockLines(bitmap);
    const coloured = printsToTerminal() && !process.env.NO_COLOR;
    print(lines.map((line) => (coloured ? `${BLACK_ON_WHITE}${line}${PLAIN}\n` : `${line}\n`)).join(''));
    for (const note of notes) report.note(input.label, note);
  });
  return report.exitCode;
}

/** Two pixels to a character, which makes them about square. */
function blockLines(bitmap: Bitmap): string[] {
  return cellLines(
    bitmap,
    1,
    2,
    [
      [0, 0],
      [0, 1],
    ],
    (dots) => ' ▀▄█'[dots]!,
  );
}

/** Eight pixels to a character, so that the screen fits in 80 columns. */
function brailleLines(bitmap: Bitmap): string[] {
  // prettier-ignore
  const order = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]] as const;
  return cellLines(bitmap, 2, 4, order, (dots) => String.fromCharCode(0x2800 + dots));
}

/** `order` gives, for each bit of a character's pattern, its pixel counted from the cell's top-left. */
function cellLines(
  bitmap: Bitmap,
  cellWidth: number,
  cellHeight: number,
  order: readonly (readonly [number, number])[],
  characterFor: (dots: number) => string,
): string[] {
  const lines: string[] = [];
  for (let y = bitmap.bottom + bitmap.height - 1; y >= bitmap.bottom; y -= cellHeight) {
    let line = '';
    for (let x = bitmap.left; x < bitmap.left + bitmap.width; x += cellWidth) {
      line += characterFor(
        order.reduce(
          (dots, [right, down], bit) => dots | (Number(bitmap.get(x + right, y - down)) << bit),
          0,
        ),
      );
    }
    lines.push(line);
  }
  return lines;
}
