const UNREAD: readonly (readonly [start: string, what: string, advice: string])[] = [
  ['\x01fcp', 'a PCF font', 'Make a BDF of it with pcf2bdf'],
  ['\x1f\x8b', 'a file packed with gzip', 'Unpack it first, and make a BDF of a PCF font with pcf2bdf'],
  ['PK\x03\x04', 'a zip archive', 'Unpack the font first'],
  ['\x36\x04', 'a PSF console font', 'Use its BDF version'],
  ['\x72\xb5\x4a\x86', 'a PSF console font', 'Use its BDF version'],
  ['MZ', 'a Windows FON font or a program', 'Use a TTF or BDF version'],
  ['%!PS-AdobeFont', 'a Type 1 font', 'Use its OTF version'],
  ['%!FontType1', 'a Type 1 font', 'Use its OTF version'],
  ['\x80\x01', 'a Type 1 font', 'Use its OTF version'],
  ['SplineFontDB', 'a FontForge project', 'Generate a TTF from it'],
];

/** Names the format of a file that no reader takes, if it is a known one. */
export function whyNoFont(file: Uint8Array): string {
  const head = String.fromCharCode(...file.subarray(0, 16));
  const known = UNREAD.find(([start]) => head.startsWith(start));
  return known
    ? `This is ${known[1]}, which cannot be read. ${known[2]}.`
    : 'This is not a TTF, OTF or BDF font, nor a WOFF, an OTB or an image of glyphs.';
}
