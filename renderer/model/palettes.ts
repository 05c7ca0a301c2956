import type { Palette } from 'ric-core';
import type { Preferences } from '../ipc';

export const PALETTES: Readonly<Record<Preferences['colours'], Palette>> = {
  plain: { ink: [0, 0, 0], paper: [255, 255, 255] },
  lcd: { ink: [28, 42, 34], paper: [168, 188, 160] },
  inverted: { ink: [255, 255, 255], paper: [0, 0, 0] },
};
