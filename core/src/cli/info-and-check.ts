import { analyse, type Analysis } from '../analyse/analyse.js';
import { brickWarnings, warningsBeside } from '../analyse/brick-fit.js';
import { nxcProgram } from '../analyse/nxc-program.js';
import {
  ANIMATION_NAME,
  describeAnimation,
  describeFirmware,
  describeKind,
  KIND_NAMES,
  lengthOf,
} from '../analyse/summary.js';
import { frameTimesOf } from '../document/frame-times.js';
import { isEmptyRect } from '../draw/rect.js';
import type { Diagnostic } from '../format/diagnostics.js';
import { byteLengthOf, type RicFile } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import { asRicName } from '../io/file-names.js';
import { plural } from '../wording.js';
import { forEachInput, gatherInputs } from './inputs.js';
import { callOf, type DrawingOptions } from './options.js';
import { print, printable, printJson, Report } from './printing.js';

/** Says what each file is. A file that is not a RIC counts as failed. */
export async function info(
  paths: readonly string[],
  options: DrawingOptions & { json?: boolean; nxc?: boolean },
): Promise<number> {
  const report = new Report();
  const results: object[] = [];
  await forEachInput(await gatherInputs(paths, report, { trustsRicName: true }), report, async (input) => {
    const file = parseRic(await input.readRic());
    const call = callOf(options, file);
    const analysis = analyse(file, call);
    const frameTimes = analysis.kind === 'parameterised' ? frameTimesOf(file) : undefined;
    const animation = frameTimes && {
      frames: frameTimes.length,
      milliseconds: lengthOf(frameTimes),
      frameTimes,
    };
    if (analysis.kind === 'not-ric') report.failures++;
    const name = asRicName(input.name);
    const nxc =
      options.nxc && analysis.kind !== 'not-ric'
        ? nxcProgram(name, analysis, { ...call, firmware: options.firmware }, frameTimes)
        : undefined;
    if (!options.json)
      print(
        `${results.length > 0 ? '\n' : ''}${printable(input.label)}\n${describe(file, analysis, frameTimes)}${nxc ? `\n${nxc}` : ''}`,
      );
    const sizes = { bytes: byteLengthOf(file), records: file.ops.length };
    results.push(options.json ? { file: input.label, ...sizes, ...analysis, animation, nxc } : {});
  });
  if (options.json) printJson(results);
  return report.exitCode;
}

/** Lists every diagnostic. A file with an error counts as failed. */
export async function check(paths: readonly string[], options: DrawingOptions): Promise<number> {
  const report = new Report();
  const inputs = await gatherInputs(paths, report, { trustsRicName: true });
  let problems = report.failures;
  await forEachInput(inputs, report, async (input) => {
    problems++;
    const file = parseRic(await input.readRic());
    const { kind, diagnostics } = analyse(file, callOf(options, file));
    const warnings = kind === 'not-ric' ? [] : brickWarnings(file, input.isRic ? input.name : undefined);
    for (const diagnostic of diagnostics)
      print(`${printable(input.label)}: ${describeDiagnostic(diagnostic)}\n`);
    for (const { message, code } of warningsBeside(diagnostics, warnings))
      print(`${printable(input.label)}: warning: ${message} [${code}]\n`);
    if (diagnostics.some(({ severity }) => severity === 'error')) report.failures++;
    if (warnings.length === 0 && diagnostics.every(({ severity }) => severity === 'info')) problems--;
  });
  print(
    `Checked ${plural(inputs.length, 'file')}: ${problems === 0 ? 'no problems' : `${problems} with problems`}.\n`,
  );
  return report.exitCode;
}

function describeDiagnostic({ severity, offset, message, code }: Diagnostic): string {
  return `${severity} at byte ${offset}: ${message} [${code}]`;
}

function describe(file: RicFile, analysis: Analysis, frameTimes: readonly number[] | undefined): string {
  const { kind, bounds, offScreen, needsEnhanced, parameters, diagnostics } = analysis;
  const lines = [
    frameTimes
      ? `${ANIMATION_NAME}. ${describeAnimation(frameTimes)}`
      : `${KIND_NAMES[kind]}. ${describeKind(analysis)}`,
  ];
  if (kind !== 'not-ric') {
    const size = isEmptyRect(bounds) ? [] : [`${bounds.width}×${bounds.height} pixels`];
    lines.push(
      [...size, plural(byteLengthOf(file), 'byte'), plural(file.ops.length, 'record')].join(', '),
      describeFirmware(analysis),
      ...needsEnhanced.map(({ message }) => `  ${message}`),
      ...(offScreen ? ['Part of the drawing lies off the screen'] : []),
      ...parameters.map(({ index, label, min, max }) => `Parameter ${index}: ${label}, ${min} to ${max}`),
      ...diagnostics.map(describeDiagnostic),
    );
  }
  return lines.map((line) => `  ${line}\n`).join('');
}
