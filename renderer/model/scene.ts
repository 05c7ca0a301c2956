import {
  Bitmap,
  compareFirmwares,
  describeKind,
  encloses,
  footprintOf,
  hasInk,
  isEmptyRect,
  outcomeOf,
  rectOf,
  reframe,
  render,
  RicError,
  SCREEN,
  union,
  unlessRefused,
  upTo,
  withinLimits,
  type Call,
  type Firmware,
  type FirmwareComparison,
  type Footprint,
  type Outcome,
  type Rect,
  type RicFile,
  type View,
} from 'ric-core';
import { parameterReach, PREVIEW_NOTES } from 'ric-core/internal';
import { callFor, initialInputs, type Inputs } from './call-inputs';
import type { FileFacts } from './file-facts';

export interface SceneRequest {
  readonly view: View;
  readonly firmware: Firmware;
  /** Undefined until the user changes something. */
  readonly inputs?: Inputs;
  /** The frame that is being edited, whatever the inputs say. */
  readonly frame?: number;
  /** Draw only this many records. */
  readonly recordCount?: number;
  readonly selectedRecord?: number;
  /** While a parameter moves, nobody reads how the firmwares differ, which is half the work. */
  readonly isHurried?: boolean;
  /** Set while editing: the paper holds at least this, and a blank one needs no excuse. */
  readonly paper?: Rect;
}

/** Everything that the canvas and the inspector show for one request. */
export interface Scene {
  /** The drawing, on paper large enough to stay still while parameters move. */
  readonly bitmap: Bitmap;
  /** The drawing's own rectangle. */
  readonly drawn: Rect;
  /** The view and the call that drew it. There is no view for bare sprites, which no call draws. */
  readonly view?: View;
  readonly call: Call;
  /** Why this is not simply what the file draws, or why it is blank. */
  readonly note?: string;
  readonly needsOtherFirmware: boolean;
  readonly marksScreen: boolean;
  readonly outcome: Outcome;
  readonly isHurried?: boolean;
  readonly comparison?: FirmwareComparison;
  readonly footprint?: Footprint;
}

type Drawing = Pick<Scene, 'bitmap' | 'drawn' | 'view' | 'note'>;

export function composeScene(file: RicFile, facts: FileFacts, request: SceneRequest): Scene {
  const chosen = request.inputs ?? initialInputs(facts);
  const inputs =
    request.frame === undefined ? chosen : { ...chosen, passesNone: false, values: { 0: request.frame } };
  const sample = facts.preview.choice === 'glyphs' && inputs.text === '' ? facts.preview.call : undefined;
  // LEGO's firmware has no fonts. Only the Screen view shows what it makes of one.
  const firmware = facts.font && request.view === 'picture' ? 'enhanced' : request.firmware;
  const call = { ...(sample ?? callFor(file, facts, inputs)), firmware };
  const outcome = outcomeOf(file, call);

  const drawing = spritesAlone(facts, request) ?? draw(file, facts, request, call, sample !== undefined);
  const { view, bitmap } = drawing;
  const { selectedRecord = Infinity } = request;
  // With the inspector closed, this is the only place where damage is named.
  const damage = file.diagnostics.find(({ severity }) => severity === 'error')?.message;
  const lacking = request.firmware === 'lego' ? facts.nature.needsEnhanced[0] : undefined;
  const note =
    drawing.note ??
    lacking?.message ??
    (request.paper
      ? undefined
      : hasInk(bitmap)
        ? previewNote(facts, request, sample)
        : whyBlank(facts, request, outcome));
  return {
    ...drawing,
    call,
    note: damage && damage !== note ? `${damage} ${note ?? ''}` : note,
    // Sample glyphs wrap, so none of them is really off the screen.
    outcome: sample ? { ...outcome, offScreen: false } : outcome,
    needsOtherFirmware: lacking !== undefined,
    marksScreen: view === 'picture' && outcome.offScreen,
    isHurried: request.isHurried,
    comparison: request.isHurried ? undefined : unlessRefused(() => compareFirmwares(file, call)),
    footprint:
      view && selectedRecord < file.ops.length
        ? unlessRefused(() => footprintOf(file, selectedRecord, view, call))
        : undefined,
  };
}

function spritesAlone(
  { preview, nature }: FileFacts,
  { view, inputs, recordCount, paper }: SceneRequest,
): Drawing | undefined {
  const mayDrawNow = inputs !== undefined && nature.kind !== 'sprites-only';
  if (preview.choice !== 'sprites' || view !== 'picture' || mayDrawNow || paper || recordCount !== undefined)
    return undefined;
  return { bitmap: preview.bitmap, drawn: rectOf(preview.bitmap), note: PREVIEW_NOTES.sprites };
}

function draw(
  file: RicFile,
  facts: FileFacts,
  request: SceneRequest,
  call: Call,
  isSample: boolean,
): Drawing {
  const drawIn = (view: View): Drawing => {
    const whole = render(file, view, call);
    const shown =
      request.recordCount === undefined ? whole : render(upTo(file, request.recordCount), view, call);
    const isCroppedSample = isSample && request.view === 'picture' && !request.paper;
    const frame = isCroppedSample
      ? facts.preview.bitmap
      : paperFor(file, facts, call, union(whole, request.paper ?? whole));
    const bitmap = encloses(shown, frame) && encloses(frame, shown) ? shown : reframe(shown, frame);
    return { bitmap, view, drawn: rectOf(isCroppedSample ? frame : whole) };
  };

  // Only the screen has edges at which sample glyphs can wrap.
  const wanted = withinLimits(() => drawIn(isSample ? 'screen' : request.view));
  if (!(wanted instanceof RicError)) return wanted;
  const screen = request.view === 'picture' ? unlessRefused(() => drawIn('screen')) : undefined;
  if (screen) return { ...screen, note: `${wanted.message} Only the screen is shown.` };
  return { bitmap: new Bitmap(SCREEN), drawn: SCREEN, note: wanted.message };
}

function paperFor(file: RicFile, { font, nature }: FileFacts, call: Call, drawn: Rect): Rect {
  const paper = union(drawn, font ? SCREEN : reachOf(file, nature, call));
  return isEmptyRect(paper) ? SCREEN : paper;
}

const reaches = new WeakMap<RicFile, { place: string; reach: Rect }>();

/** It takes many drawings, and is the same whatever the arguments. */
function reachOf(file: RicFile, { parameters }: FileFacts['nature'], call: Call): Rect {
  const place = [call.firmware, call.x, call.y].join();
  if (reaches.get(file)?.place !== place)
    reaches.set(file, { place, reach: parameterReach(file, parameters, call) });
  return reaches.get(file)!.reach;
}

function previewNote(
  { preview, frameTimes }: FileFacts,
  { inputs, view }: SceneRequest,
  sample: Call | undefined,
): string | undefined {
  if (sample) return PREVIEW_NOTES.glyphs;
  if (inputs?.wrap && view === 'picture')
    return 'Text wraps only at the edge of the screen, so not in this view.';
  if (preview.choice !== 'arguments' || inputs) return undefined;
  return frameTimes ? 'The first frame is blank, so another is shown.' : PREVIEW_NOTES.arguments;
}

function whyBlank(
  { nature, font, frameTimes }: FileFacts,
  { view, recordCount }: SceneRequest,
  outcome: Outcome,
): string {
  if (recordCount !== undefined) return 'Nothing black has been drawn up to this record.';
  if (view === 'screen' && outcome.offScreen)
    return 'All of the drawing lies off the screen. The Picture view shows it.';
  if (font) return 'This text leaves no black pixels.';
  if (frameTimes) return 'This frame is blank.';
  if (nature.kind === 'parameterised') return 'With these parameters nothing black is drawn.';
  const fault = outcome.diagnostics.find(({ severity }) => severity !== 'info');
  return (
    fault?.message ?? (nature.kind === 'picture' ? 'This file paints only white.' : describeKind(nature))
  );
}
