// An XBM is C source, which people edit. ImageMagick reads only the form that X11 wrote, and misreads others.
import { RicError } from '../errors.js';
import { checkPixels } from './read-still.js';

const COMMENTS = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
/** The array of pixels, up to its first value. */
const ARRAY = /\[[^[\]{};]{0,200}\][^[\]{};=]{0,200}=\s*\{/;
const NUMBER = /^(0x[\da-f]+|0?b[01]+|\d+)[ul]*$/i;

/** The same pixels as a binary PBM, or undefined if the text states no width and height before an array. */
export function xbmAsPbm(text: string): Uint8Array | undefined {
  const source = text.replace(COMMENTS, ' ');
  const array = ARRAY.exec(source);
  const head = source.slice(0, array?.index ?? 0);
  const [width, height] = ['width', 'height'].map((side) => {
    const [, value] = new RegExp(`#\\s*define\\s+\\w*${side}\\s+\\(?(\\w+)`).exec(head) ?? [];
    return value === undefined ? undefined : numberOf(value);
  });
  if (!array || width === undefined || height === undefined) return undefined;
  if (width * height === 0) throw damaged('it has no pixels');
  checkPixels('xbm', width, height);

  // X10 stored 16 pixels in each value.
  const bytesEach = /\b(short|u?int16_t)\b/.test(head.slice(head.lastIndexOf('#'))) ? 2 : 1;
  const stride = Math.ceil(width / 8);
  const header = new TextEncoder().encode(`P4 ${width} ${height}\n`);
  const pbm = new Uint8Array(header.length + stride * height);
  pbm.set(header);
  const words = /[^\s,}]+|\}/g;
  words.lastIndex = array.index + array[0].length;
  for (let row = 0; row < height; row++)
    for (let column = 0; column < stride; column += bytesEach) {
      const [word = '}'] = words.exec(source) ?? [];
      if (word === '}') throw damaged(`it has too few values for ${width}×${height} pixels`);
      const value = numberOf(word);
      for (let byte = 0; byte < bytesEach && column + byte < stride; byte++)
        pbm[header.length + row * stride + column + byte] = mirrored(value >> (8 * byte));
    }
  return pbm;
}

/** As C reads it, and with Arduino's `B0101`. */
function numberOf(word: string): number {
  const [, digits] = NUMBER.exec(word) ?? [];
  const value = Number(digits?.replace(/^b/i, '0b').replace(/^0(?=\d)/, '0o'));
  if (Number.isNaN(value)) throw damaged(`“${word.slice(0, 20)}” is not a number`);
  return value;
}

/** An XBM has its leftmost pixel in the low bit, and a PBM in the high one. */
function mirrored(value: number): number {
  let byte = 0;
  for (let bit = 0; bit < 8; bit++) byte = (byte << 1) | ((value >> bit) & 1);
  return byte;
}

function damaged(cause: string): RicError {
  return new RicError('bad-image', `This XBM image is damaged: ${cause}.`);
}
