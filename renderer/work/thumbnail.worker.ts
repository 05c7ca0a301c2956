import { expose, transfer } from 'comlink';
import { analyse, describeKind, parseRic, preview, type Analysis, type Palette } from 'ric-core';
import { KIND_NAMES } from 'ric-core/internal';
import { fitImage, type Box, type FittedImage } from '../ui/fit-image';

export type Badge = 'font' | 'parameters' | 'problem';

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
  const picture = kind === 'not-ric' ? undefined : fitImage(preview(file).bitmap, box, palette);
  const thumbnail: Thumbnail = {
    picture,
    caption: picture ? undefined : kind === 'not-ric' || kind === 'damaged' ? KIND_NAMES[kind] : 'Blank',
    badges: badgesFor(analysis),
    description: problem?.message ?? describeKind(analysis),
  };
  return transfer(thumbnail, picture ? [picture.image.data.buffer] : []);
}

function badgesFor({ kind, diagnostics }: Analysis): Badge[] {
  const badges: Badge[] = kind === 'font' ? ['font'] : kind === 'parameterised' ? ['parameters'] : [];
  return diagnostics.some(({ severity }) => severity !== 'info') ? [...badges, 'problem'] : badges;
}

const thumbnailer = {
  drawThumbnail,
  badgesOf: (files: readonly (Uint8Array | undefined)[]): Badge[][] =>
    files.map((bytes) => (bytes ? badgesFor(analyse(parseRic(bytes))) : ['problem'])),
};

export type ThumbnailWorker = typeof thumbnailer;
expose(thumbnailer);
