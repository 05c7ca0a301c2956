/** X11's names for character sets, as `TextDecoder` spells them. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^iso8859-(\d+)$/, 'iso-8859-$1'],
  [/^.*\b(?:cp|windows)-?(125\d)$/, 'windows-$1'],
  [/^.*\b(?:cp|ibm)-?866$/, 'ibm866'],
  [/^(?:apple|mac)-roman$/, 'macintosh'],
  [/^(tis)620.*/, '$1-620'],
  [/^jisx0201.*/, 'shift_jis'],
  [/^jisx0208.*/, 'euc-jp'],
  [/^gb2312.*/, 'gb2312'],
  [/^ks(?:c5601|x1001).*/, 'euc-kr'],
  [/^(big5|gbk).*/, '$1'],
];

/** Fonts number the characters of these without the high bit that both of their bytes have in a text. */
const HIGH_BIT_SETS = ['euc-jp', 'gb2312', 'euc-kr'];

/** Turns a BDF's codes into Unicode. Those of a character set that is not known stay as they are. */
export function unicodeFrom(charset: string): (code: number) => number {
  const name = SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), charset.toLowerCase());
  // To `TextDecoder`, Latin-1 is Windows-1252.
  if (name === 'iso-8859-1') return (code) => code;
  try {
    const decoder = new TextDecoder(name);
    const highBits = HIGH_BIT_SETS.includes(name) ? 0x8080 : 0;
    return (code) => {
      if (!(code >= 128 && code <= 0xffff)) return code;
      const stored = code | highBits;
      const [character = '\ufffd', more] = decoder.decode(
        Uint8Array.from(code > 255 ? [stored >> 8, stored] : [code]),
      );
      return more === undefined ? character.codePointAt(0)! : code;
    };
  } catch {
    return (code) => code;
  }
}
