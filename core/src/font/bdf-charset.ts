/** X11's names for character sets, as `TextDecoder` spells them. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^iso8859-(\d+)$/, 'iso-8859-$1'],
  [/^.*\b(?:cp|windows)-?(125\d)$/, 'windows-$1'],
  [/^.*\b(?:cp|ibm)-?866$/, 'ibm866'],
  [/^(?:apple|mac)-roman$/, 'macintosh'],
  [/^(tis)620.*/, '$1-620'],
];

/** Turns a BDF's codes into Unicode. Those of a character set that is not known stay as they are. */
export function unicodeFrom(charset: string): (code: number) => number {
  const name = SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), charset.toLowerCase());
  // To `TextDecoder`, Latin-1 is Windows-1252.
  if (name === 'iso-8859-1') return (code) => code;
  try {
    const decoder = new TextDecoder(name);
    return (code) =>
      code >= 128 && code <= 255 ? decoder.decode(Uint8Array.of(code)).codePointAt(0)! : code;
  } catch {
    return (code) => code;
  }
}
