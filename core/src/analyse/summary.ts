import { plural } from '../wording.js';
import type { BriefAnalysis, Kind, Nature } from './analyse.js';
import { explainGuess } from './identify.js';

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  picture: 'Picture',
  parameterised: 'Picture with parameters',
  font: 'Font',
  'sprites-only': 'Sprites only',
  'draws-nothing': 'Draws nothing',
  damaged: 'Damaged file',
  'not-ric': 'Not a RIC file',
};

/** What the file is, in a sentence or two. */
export function describeKind({ kind, guess, parameters }: Nature | BriefAnalysis): string {
  switch (kind) {
    case 'picture':
      return 'It always looks the same.';
    case 'parameterised':
      return `A program changes this picture by passing ${plural(parameters.length, 'number')} when it draws it.`;
    case 'font':
      return 'It stays blank until a program gives it text to draw.';
    case 'sprites-only':
      return 'It holds pixels, but no record copies them to the screen, so a brick shows nothing.';
    case 'draws-nothing':
      return 'No record in this file paints anything, so a brick shows nothing.';
    case 'damaged':
      return 'Part of this file cannot be read. Whatever comes before the damage is still drawn.';
    case 'not-ric':
      return explainGuess(guess ?? 'unknown');
  }
}

export const ANIMATION_NAME = 'Animation';

export function lengthOf(frameTimes: readonly number[]): number {
  return frameTimes.reduce((sum, ms) => sum + ms, 0);
}

/** Such as "6 frames" and "0.9 seconds". */
export function animationFacts(frameTimes: readonly number[]): [frames: string, length: string] {
  return [plural(frameTimes.length, 'frame'), plural(lengthOf(frameTimes) / 1000, 'second')];
}

export function describeAnimation(frameTimes: readonly number[]): string {
  const [frames, length] = animationFacts(frameTimes);
  return `A program plays it by drawing its ${frames} in turn, which takes ${length}.`;
}

/** Names a character that a font does not have. */
export function describeLacking({ character, instead }: { character: string; instead?: string }): string {
  return `This font has no “${character}”${instead ? `, so “${instead}” stands in for it` : ''}.`;
}

export function describeFirmware({ needsEnhanced }: Nature): string {
  return needsEnhanced.length > 0 ? 'Needs the enhanced firmware' : 'Works on both firmwares';
}
