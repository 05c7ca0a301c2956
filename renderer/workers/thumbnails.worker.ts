import { describeKind, frameTimesOf, isEmptyRect, parseRic, preview, type RicFile } from 'ric-core';
import {
  ANIMATION_NAME,
  animationFacts,
  analyseBriefly,
  KIND_NAMES,
  messageOf,
  type BriefAnalysis,
} from 'ric-core/internal';
import type { Contents } from '../ipc';
import type { Box } from '../ui/fit-image';
import { packPicture, type PackedPicture } from '../ui/packed-picture';
import { serve } from './threads';

export type Badge = 'animation' | 'font' | 'parameters' | 'problem';

export interface Thumbnail {
  readonly picture?: PackedPicture;
  /** A word or two in place of a picture. */
  readonly caption?: string;
  readonly badges: readonly Badge[];
  readonly description: string;
}

function thumbnailOf(file: Contents, box: Box): Thumbnail {
  try {
    return 'bytes' in file ? drawThumbnail(file.bytes, box) : unreadable(file.problem);
  } catch (error) {
    return unreadable(messageOf(error));
  }
}

function unreadable(description: string): Thumbnail {
  return { caption: 'Cannot be read', badges: ['problem'], description };
}

function drawThumbnail(bytes: Uint8Array, box: Box): Thumbnail {
  const file = parseRic(bytes);
  const brief = analyseBriefly(file);
  const { kind, problem } = brief;
  const frameTimes = timesIn(file, brief);
  const bitmap = kind === 'not-ric' ? undefined : preview(file).bitmap;
  const picture = bitmap && !isEmptyRect(bitmap) ? packPicture(bitmap, box) : undefined;
  return {
    picture,
    caption: picture ? undefined : kind === 'not-ric' || kind === 'damaged' ? KIND_NAMES[kind] : 'Blank',
    badges: badgesFor(brief, frameTimes !== undefined),
    description:
      problem?.message ??
      (frameTimes ? `${ANIMATION_NAME}: ${animationFacts(frameTimes).join(', ')}` : describeKind(brief)),
  };
}

function timesIn(file: RicFile, { kind }: BriefAnalysis): readonly number[] | undefined {
  return kind === 'parameterised' ? frameTimesOf(file) : undefined;
}

function badgesOf(bytes: Uint8Array | undefined): Badge[] {
  if (!bytes) return ['problem'];
  const file = parseRic(bytes);
  const brief = analyseBriefly(file);
  return badgesFor(brief, timesIn(file, brief) !== undefined);
}

const BADGES_OF_KINDS: Partial<Record<string, Badge[]>> = { font: ['font'], parameterised: ['parameters'] };

function badgesFor({ kind, problem }: BriefAnalysis, isAnimation: boolean): Badge[] {
  const badges = isAnimation ? ['animation' as const] : (BADGES_OF_KINDS[kind] ?? []);
  return problem ? [...badges, 'problem'] : badges;
}

const JOBS = {
  thumbnailsOf: (files: readonly Contents[], box: Box): Thumbnail[] =>
    files.map((file) => thumbnailOf(file, box)),
  badgesOf: (files: readonly (Uint8Array | undefined)[]): Badge[][] => files.map(badgesOf),
};

export type ThumbnailJobs = typeof JOBS;
export const makeJobs = (): ThumbnailJobs => JOBS;
serve(makeJobs);
