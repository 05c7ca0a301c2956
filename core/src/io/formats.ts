import { extensionOf } from './file-names.js';

/** Everything that a RIC can be written as. The first extension is the one given to new files. */
export const FORMATS = {
  png: { title: 'PNG image', extensions: ['png'], isImage: true },
  svg: { title: 'SVG image', extensions: ['svg'], isImage: true },
  pbm: { title: 'PBM image', extensions: ['pbm'], isImage: true },
  bmp: { title: 'BMP image', extensions: ['bmp'], isImage: true },
  rgf: { title: 'EV3 image', extensions: ['rgf'], isImage: true },
  gif: { title: 'Animated GIF', extensions: ['gif'], isImage: true },
  c: { title: 'C/C++ header', extensions: ['h', 'c', 'hpp', 'cpp'], isImage: false },
  nxc: { title: 'NXC byte array', extensions: ['nxc'], isImage: false },
  rs: { title: 'RICScript', extensions: ['rs'], isImage: false },
  ric: { title: 'RIC file', extensions: ['ric'], isImage: false },
} as const;

export type Format = keyof typeof FORMATS;

export function formatOfName(name: string): Format | undefined {
  const wanted = extensionOf(name);
  return (Object.keys(FORMATS) as Format[]).find((format) =>
    FORMATS[format].extensions.some((known) => known === wanted),
  );
}
