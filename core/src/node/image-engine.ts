import { readFile } from 'node:fs/promises';
import type { ImageEngine } from '../image/engine.js';
import { engineFile, svgEngineFile, svgFontFile } from './engine-file.js';

/** The image decoder, which is loaded by the first call. */
export async function imageEngine(): Promise<ImageEngine> {
  const { loadImageEngine } = await import('../image/engine.js');
  return loadImageEngine(
    () => readFile(engineFile()),
    () => readFile(svgEngineFile()),
    () => readFile(svgFontFile()),
  );
}
