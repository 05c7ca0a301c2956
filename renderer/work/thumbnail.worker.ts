import { expose, transfer } from 'comlink';
import {
  analyse,
  describeKind,
  frameTimesOf,
  parseRic,
  preview,
  type Analysis,
  type Palette,
  type RicFile,
} from 'ric-core';
import { ANIMATION_NAME, animationFacts, KIND_NAMES } from 'ric-core/internal';
import { fitImage, type Box, type FittedImage } from '../ui/fit-image';

export type Badge = 'animation' | 'font' | 'parameters' | 'problem';

export interface Thumbnail {
  readonly picture?: FittedImage;
  /** A word or two in place of a picture. */
  readonly caption?: string;
  readonly badges: readonly Badge[];
  readonly description: string;
}

function drawThumbnail(bytes: Uint8Array, box: Box, palette: Palette): Thumbnail {
  const file = parseRic(bytes);
  const analysis = analyse(file);
  const { kind, diagnostics } = analysis;
  const problem = diagnostics.find(({ severity }) => severity !== 'info');
  const frameTimes = timesIn(file, analysis);
  const picture = kind === 'not-ric' ? undefined : fitImage(preview(file).bitmap, box, palette);
  const thumbnail: Thumbnail = {
    picture,
    caption: picture ? undefined : kind === 'not-ric' || kind === 'damaged' ? KIND_NAMES[kind] : 'Blank',
    badges: badgesFor(analysis, frameTimes !== undefined),
    description:
      problem?.message ??
      (frameTimes ? `${ANIMATION_NAME}: ${animationFacts(frameTimes).join(', ')}` : describeKind(analysis)),
  };
  return transfer(thumbnail, picture ? [picture.image.data.buffer] : []);
}

function timesIn(file: RicFile, { kind }: Analysis): readonly number[] | undefined {
  return kind === 'parameterised' ? frameTimesOf(file) : undefined;
}

function badgesOf(bytes: Uint8Array | undefined): Badge[] {
  if (!bytes) return ['problem'];
  const file = parseRic(bytes);
  const analysis = analyse(file);
  return badgesFor(analysis, timesIn(file, analysis) !== undefined);
}

function badgesFor({ kind, diagnostics }: Analysis, isAnimation: boolean): Badge[] {
  const badges: Badge[] = isAnimation
    ? ['animation']
    : kind === 'font'
      ? ['font']
      : kind === 'parameterised'
        ? ['parameters']
        : [];
  return diagnostics.some(({ severity }) => severity !== 'info') ? [...badges, 'problem'] : badges;
}

const thumbnailer = {
  drawThumbnail,
  badgesOf: (files: readonly (Uint8Array | undefined)[]): Badge[][] => files.map(badgesOf),
};

export type ThumbnailWorker = typeof thumbnailer;
expose(thumbnailer);
