import { extensionOf } from './file-names.js';

interface FormatFacts {
  readonly title: string;
  /** The first is given to new files. */
  readonly extensions: readonly [string, ...string[]];
  readonly isImage: boolean;
  /** Whether a terminal can show it. */
  readonly isText: boolean;
  readonly canBeTransparent: boolean;
  /** The scale that the app proposes. At its own size, a picture pasted into a document would be too small. */
  readonly usualScale: number;
  /** What it is good for, if it is not an image. */
  readonly purpose?: string;
}

const IMAGE = {
  isImage: true,
  isText: false,
  canBeTransparent: false,
  usualScale: 4,
  purpose: undefined,
} as const;
const SOURCE = { ...IMAGE, isImage: false, isText: true } as const;

/** Everything that a RIC can be written as. Each has a writer in `convert/export-file.ts`. */
// prettier-ignore
export const FORMATS = {
  png: { ...IMAGE, title: 'PNG image', extensions: ['png'], canBeTransparent: true },
  svg: { ...IMAGE, title: 'SVG image', extensions: ['svg'], canBeTransparent: true, isText: true },
  pbm: { ...IMAGE, title: 'PBM image', extensions: ['pbm'] },
  bmp: { ...IMAGE, title: 'BMP image', extensions: ['bmp'] },
  // An EV3's screen has no room for an enlarged picture.
  rgf: { ...IMAGE, title: 'EV3 image', extensions: ['rgf'], usualScale: 1 },
  gif: { ...IMAGE, title: 'Animated GIF', extensions: ['gif'], canBeTransparent: true },
  c: { ...SOURCE, title: 'C/C++ header', extensions: ['h', 'c', 'hpp', 'cpp'], purpose: "The file's exact bytes, as an array to include in a C or C++ program." },
  nxc: { ...SOURCE, title: 'NXC byte array', extensions: ['nxc'], purpose: "The file's exact bytes, as an array for GraphicArrayOut." },
  rs: { ...SOURCE, title: 'RICScript', extensions: ['rs'], purpose: 'The records as text, which you can edit and open again.' },
  ric: { ...SOURCE, title: 'RIC file', extensions: ['ric'], isText: false, purpose: 'The file as a brick needs it.' },
} as const satisfies Record<string, FormatFacts>;

export type Format = keyof typeof FORMATS;

export function formatOfName(name: string): Format | undefined {
  const wanted = extensionOf(name);
  return (Object.keys(FORMATS) as Format[]).find((format) =>
    FORMATS[format].extensions.some((known) => known === wanted),
  );
}
