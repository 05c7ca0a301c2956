// Chromium finds the fonts as the system does, those installed for one user included.
import { withFaceFirst } from 'ric-core/font/internal';
import type { NamedBytes } from '../ipc';

export interface InstalledFont {
  readonly fullName: string;
  readonly postscriptName: string;
  blob(): Promise<Blob>;
}

declare function queryLocalFonts(): Promise<InstalledFont[]>;

/** In the order of their names, each name once. */
export async function listInstalledFonts(): Promise<InstalledFont[]> {
  const byName = new Map((await queryLocalFonts()).map((font) => [font.fullName, font]));
  // macOS marks the fonts that are not for documents with a dot.
  return [...byName.values()]
    .filter(({ fullName }) => /^[^.]/.test(fullName))
    .sort((a, b) => a.fullName.localeCompare(b.fullName));
}

export async function readInstalledFont(font: InstalledFont): Promise<NamedBytes> {
  const bytes = new Uint8Array(await (await font.blob()).arrayBuffer());
  return { name: font.fullName, bytes: withFaceFirst(bytes, font.postscriptName) };
}
