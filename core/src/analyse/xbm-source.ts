/** A licence may come before the size. */
const LONGEST_PROLOGUE = 16 * 1024;
/** The arrays that lie further into a file are not looked at. */
const LONGEST_SOURCE = 1024 * 1024;

const COMMENT = /\/\*[^]*?(\*\/|$)|\/\/[^\r\n]*/g;
const ARRAY = /\[[^[\]]*\][\w\s()]{0,80}=\s*\{([^}]*)(\}|$)/g;

/**
 * Whether this is C source that defines a width and a height and then lists plain numbers. The size and the array may have any
 * names, types and comments. It is not an XBM if `isRic` accepts one of its arrays, which are given with whether they have the stated size.
 */
export function isXbmSource(
  bytes: Uint8Array,
  isRic: (array: Uint8Array, hasStatedSize: boolean) => boolean,
): boolean {
  if (!/^(\xef\xbb\xbf)?\s*(\/[*/]|#)/.test(latin1(bytes, 512))) return false;
  const prologue = latin1(bytes, LONGEST_PROLOGUE).replace(COMMENT, ' ');
  const [width, height] = ['width', 'height'].map((side) =>
    Number(new RegExp(`#[ \\t]*define[ \\t]+\\w*${side}[ \\t]+(\\d+)\\s`, 'i').exec(prologue)?.[1]),
  );
  if (!width || !height) return false;

  const source = latin1(bytes, LONGEST_SOURCE).replace(COMMENT, ' ');
  // Programs import pictures, and draw them in tasks.
  if (/#[ \t]*import\b|\)\s*\{/.test(source)) return false;
  const arrays = Array.from(source.matchAll(ARRAY), ([, list, end]) => numbersIn(list!, end === ''));
  const size = Math.ceil(width / 8) * height;
  return arrays.length > 0 && arrays.every((array) => array && !isRic(array, array.length === size));
}

/** Undefined if the list holds anything else, such as the macros with which NXC spells a picture. */
function numbersIn(list: string, isCut: boolean): Uint8Array | undefined {
  const items = list.split(',').map((item) => item.trim());
  if (isCut || items.at(-1) === '') items.pop();
  const numbers = items.map(Number);
  return numbers.length > 0 && numbers.every(Number.isInteger) ? Uint8Array.from(numbers) : undefined;
}

function latin1(bytes: Uint8Array, most: number): string {
  const step = 8192;
  let text = '';
  for (let at = 0; at < Math.min(bytes.length, most); at += step)
    text += String.fromCharCode(...bytes.subarray(at, Math.min(at + step, most)));
  return text;
}
