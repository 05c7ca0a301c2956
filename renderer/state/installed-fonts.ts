import { useEffect, useState } from 'react';
import { listInstalledFonts, type InstalledFont } from '../model/installed-fonts';

/** Undefined until they are found. Where the system will not tell, there are none, and files still work. */
export function useInstalledFonts(): readonly InstalledFont[] | undefined {
  const [fonts, setFonts] = useState<readonly InstalledFont[]>();
  useEffect(() => void listInstalledFonts().then(setFonts, () => setFonts([])), []);
  return fonts;
}
