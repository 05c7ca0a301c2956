import { inkBounds } from '../draw/bitmap-tools.js';
import type { Call } from '../draw/call.js';
import { EMPTY_RECT, encloses, isEmptyRect, SCREEN, type Rect } from '../draw/rect.js';
import { pictureBounds, renderPicture, renderScreen } from '../draw/render.js';
import { RicError, withinLimits } from '../errors.js';
import { DiagnosticList, type Diagnostic } from '../format/diagnostics.js';
import type { RicFile } from '../format/ops.js';
import { isFontDescription } from '../format/words.js';
import { addDrawingFaults } from './drawing-faults.js';
import { enhancedFeatures, type FirmwareReason } from './firmware-needs.js';
import { explainGuess, identifyForeign, type Guess } from './identify.js';
import { findParameters, parameterIndexes, type Parameter } from './parameters.js';

export type Kind =
  'picture' | 'parameterised' | 'font' | 'sprites-only' | 'draws-nothing' | 'damaged' | 'not-ric';

/** What a file is, whatever the call. */
export interface Nature {
  readonly kind: Kind;
  /** For `not-ric`, what it seems to be. */
  readonly guess?: Guess;
  readonly parameters: readonly Parameter[];
  /** Why it needs the enhanced firmware; empty if LEGO's will do. */
  readonly needsEnhanced: readonly FirmwareReason[];
}

/** What one call makes of a file. */
export interface Outcome {
  /** The rectangle of `renderPicture`; empty if nothing is painted or the work limit is passed. */
  readonly bounds: Rect;
  /** Whether black pixels lie outside the screen. */
  readonly offScreen: boolean;
  /** The parser's and the drawing's, in file order. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Analysis extends Nature, Outcome {}

/** Explains a file. It never throws for content: an exceeded limit becomes a diagnostic. */
export function analyse(file: RicFile, call?: Call): Analysis {
  return { ...natureOf(file), ...outcomeOf(file, call) };
}

export function natureOf(file: RicFile): Nature {
  const guess = identifyForeign(file);
  if (guess) return { kind: 'not-ric', guess, parameters: [], needsEnhanced: [] };
  const parameters = findParameters(file);
  return { kind: kindOf(file, parameters), parameters, needsEnhanced: enhancedFeatures(file) };
}

/** The part of an analysis that a thumbnail needs. */
export interface BriefAnalysis extends Pick<Nature, 'kind' | 'guess'> {
  /** The indexes of the parameters. */
  readonly parameters: readonly number[];
  /** The first error or warning. */
  readonly problem?: Diagnostic;
}

/** All that a thumbnail needs. A full analysis of each file would slow down scrolling. */
export function analyseBriefly(file: RicFile): BriefAnalysis {
  const problem = outcomeOf(file).diagnostics.find(({ severity }) => severity !== 'info');
  const guess = identifyForeign(file);
  if (guess) return { kind: 'not-ric', guess, parameters: [], problem };
  const parameters = parameterIndexes(file);
  return { kind: kindOf(file, parameters), parameters, problem };
}

function kindOf(file: RicFile, parameters: readonly unknown[]): Kind {
  if (file.diagnostics.some(({ severity }) => severity === 'error')) return 'damaged';
  if (file.ops.some(isFontDescription)) return 'font';
  if (parameters.length > 0) return 'parameterised';
  const bounds = withinLimits(() => pictureBounds(file));
  if (bounds instanceof RicError || !isEmptyRect(bounds)) return 'picture';
  return file.ops.some(({ type }) => type === 'sprite') ? 'sprites-only' : 'draws-nothing';
}

export function outcomeOf(file: RicFile, call?: Call): Outcome {
  const found = new DiagnosticList();
  const guess = identifyForeign(file);
  if (guess) {
    found.add('not-ric', 0, undefined, explainGuess(guess));
    return { bounds: EMPTY_RECT, offScreen: false, diagnostics: found.items };
  }

  let bounds = EMPTY_RECT;
  let offScreen = false;
  const refusal = withinLimits(() => {
    addDrawingFaults(file, call, found);
    bounds = pictureBounds(file, call);
    offScreen = !encloses(SCREEN, bounds);
    const picture = withinLimits(() => renderPicture(file, call));
    // Stock firmware walks off-screen lines in full, so its screen can pass the limit on its own.
    renderScreen(file, call);
    if (picture instanceof RicError) return picture;
    const ink = inkBounds(picture);
    offScreen = !encloses(SCREEN, ink);
    checkDescription(file, ink, found);
    return undefined;
  });
  if (refusal)
    found.add(
      refusal.code === 'work-limit' ? 'work-limit' : 'picture-size-limit',
      0,
      undefined,
      refusal.message,
    );

  const diagnostics = [...file.diagnostics, ...found.items].sort((a, b) => a.offset - b.offset);
  return { bounds, offScreen, diagnostics };
}

function checkDescription({ ops, offsets }: RicFile, ink: Rect, found: DiagnosticList): void {
  const record = ops.findIndex(({ type }) => type === 'description');
  const op = ops[record];
  if (op?.type !== 'description' || isFontDescription(op) || op.width === 0 || op.height === 0) return;
  if (ink.width <= op.width && ink.height <= op.height) return;
  const message = `The file calls itself ${op.width}×${op.height} but draws ${ink.width}×${ink.height}. The brick ignores the stated size, so nothing is cut off.`;
  found.add('description-mismatch', offsets[record]!, record, message);
}
