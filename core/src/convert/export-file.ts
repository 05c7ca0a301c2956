import { requireRic } from '../analyse/identify.js';
import { findParameters } from '../analyse/parameters.js';
import { preview, PREVIEW_NOTES } from '../analyse/preview.js';
import { frameTimesOf } from '../document/frame-times.js';
import { hasInk } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import type { Call, View } from '../draw/call.js';
import { isEmptyRect } from '../draw/rect.js';
import { render, renderScreen } from '../draw/render.js';
import { RicError } from '../errors.js';
import type { RicFile } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import type { Format } from '../io/formats.js';
import { toScript } from '../script/decompile.js';
import { toCHeader, toNxcArray } from './byte-array.js';
import { framesAt, sweepFrames, toGif } from './gif.js';
import { toBmp, toPbm, toPng, toRgf, toSvg, type ImageOptions } from './still-images.js';

export interface ExportSettings extends ImageOptions {
  /** Defaults to `picture`. */
  readonly view?: View;
  /** Without a call, a picture that is blank by default is exported as its preview. */
  readonly call?: Call;
  /** A picture already drawn, which still images then use as it is. */
  readonly bitmap?: Bitmap;
  /** The parameter that a GIF sweeps. Defaults to the file's first. */
  readonly sweep?: number;
}

export interface Exported {
  readonly bytes: Uint8Array;
  /** What the user should know about the result. */
  readonly warnings: readonly string[];
}

/** Converts the bytes of a RIC file. Throws if they are not one, or if none of it is intact. */
export function exportFile(
  format: Format,
  name: string,
  bytes: Uint8Array,
  settings: ExportSettings = {},
): Exported {
  const file = parseRic(bytes);
  let warnings = requireRic(file);
  const still = (): Bitmap => settings.bitmap ?? pictureToShow(file, settings, warnings);
  const writers: Record<Format, () => Uint8Array | string> = {
    png: () => toPng(still(), settings),
    svg: () => toSvg(still(), settings),
    pbm: () => toPbm(still(), settings),
    bmp: () => toBmp(still(), settings),
    rgf: () => toRgf(still(), settings),
    gif: () => gifOf(file, settings, still),
    c: () => toCHeader(bytes, name),
    nxc: () => toNxcArray(bytes, name),
    rs() {
      // The script's own warnings already say what is damaged.
      const script = toScript(file);
      warnings = [...script.warnings];
      return script.text;
    },
    ric: () => bytes,
  };
  const written = writers[format]();
  return { bytes: typeof written === 'string' ? new TextEncoder().encode(written) : written, warnings };
}

/** Never 0×0, which no image format can hold. Says in `notes` if it is not the plain drawing. */
export function pictureToShow(
  file: RicFile,
  { view = 'picture', call }: ExportSettings,
  notes: string[],
): Bitmap {
  const drawn = render(file, view, call);
  if (view === 'screen' || hasInk(drawn)) return drawn;
  const { choice, bitmap } = call ? { choice: 'blank' as const, bitmap: drawn } : preview(file);
  if (choice !== 'blank') {
    notes.push(PREVIEW_NOTES[choice]);
    return bitmap;
  }
  notes.push('Nothing black is drawn, so the picture is blank.');
  return isEmptyRect(drawn) ? renderScreen(file, call) : drawn;
}

/** An animation's frames, or a sweep of a parameter, or else the still picture. */
function gifOf(file: RicFile, settings: ExportSettings, still: () => Bitmap): Uint8Array {
  const { view = 'picture', call, sweep } = settings;
  const frameTimes = sweep ? undefined : frameTimesOf(file);
  if (frameTimes)
    return toGif(framesAt(file, 0, [...frameTimes.keys()], view, call), { ...settings, frameTimes });

  const parameter = findParameters(file).find(({ index }) => sweep === undefined || index === sweep);
  if (!parameter && sweep !== undefined)
    throw new RicError('invalid-argument', `This file does not read parameter ${sweep}.`);
  return toGif(
    parameter ? sweepFrames(file, parameter, view, call ?? preview(file).call) : [still()],
    settings,
  );
}
