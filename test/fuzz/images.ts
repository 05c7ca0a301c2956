import assert from 'node:assert/strict';
import { extname, join } from 'node:path';
import { drawText, parseRic, RicError } from 'ric-core';
import { importFile, toGif } from 'ric-core/convert';
import { likelyCell } from 'ric-core/convert/internal';
import { imageEngine as engine } from 'ric-core/node';
import { bytesOf, INPUTS } from '../support/fixtures';
import { below, mutated, mutatedText, overwritten, pick, type Case } from './mutation';

/** The formats of which we read a part ourselves. */
const IMAGES = [
  ...[
    '../making/apng-frames/a.png',
    '../making/sprite-sheet/a.png',
    '../images/patches.webp',
    '../images/sequence.avif',
    'gif-frames/a.gif',
    'other-image-formats/c.ico',
  ].map((name) => ({ extension: extname(name).slice(1), bytes: bytesOf(join(INPUTS, name)) })),
  { extension: 'gif', bytes: toGif(['one', 'two', 'six'].map((text) => drawText(text))) },
];

const SVG = `<!DOCTYPE svg [<!ENTITY ink "#123">]><svg viewBox="0 0 25 16" width="50">
<defs><filter id="f"><feGaussianBlur stdDeviation="1"/></filter><clipPath id="c"><circle r="9"/></clipPath>
<pattern id="p" width="2" height="2" patternUnits="userSpaceOnUse"><rect width="1" height="1"/></pattern></defs>
<g id="g" opacity=".5" transform="scale(2)"><path d="M0 0L9 8Q1 2 3 4z" stroke="&ink;" stroke-width="1" stroke-dasharray="2"/></g>
<use href="#g" x="3" filter="url(#f)"/><rect width="9" height="9" fill="url(#p)" clip-path="url(#c)"/></svg>`;
const SVG_WORDS = [
  ...'<>"/& ',
  '<g>',
  '</g>',
  '<!--',
  '<![CDATA[',
  '<use href="#g"/>',
  ' filter="url(#f)"',
  'L9 9 ',
];

function importing(extension: string, bytes: Uint8Array): Case {
  const settings = { auto: below(2) === 0, allFrames: below(4) > 0 };
  const check = async () => {
    try {
      const made = await importFile('image', bytes, { ...settings, engine });
      assert.deepEqual(parseRic(made.bytes).diagnostics, []);
      likelyCell((await engine()).decode(bytes), { hasLines: true });
      return true;
    } catch (error) {
      // Any error becomes "This image is damaged", so one that is our own mistake shows only in the cause.
      const isMistake = (cause: unknown) => cause instanceof TypeError || cause instanceof RangeError;
      if (!(error instanceof RicError) || (error.code === 'bad-image' && isMistake(error.cause))) throw error;
      return false;
    }
  };
  return { extension, bytes, settings, check };
}

export function image(): Case {
  const { extension, bytes } = pick(IMAGES);
  return importing(extension, below(4) ? overwritten(bytes) : mutated(bytes, () => bytes, 2));
}

const SVG_NUMBERS = '0 -1 .001 1e-9 99 4000 1e9'.split(' ');

/** Mostly with other numbers, since few other changes leave it XML. */
export function svg(): Case {
  const renumbered = SVG.replace(/(?<![#\d])\d+/g, (number) => (below(12) ? number : pick(SVG_NUMBERS)));
  return importing('svg', below(4) ? Buffer.from(renumbered) : mutatedText(SVG, SVG_WORDS));
}
