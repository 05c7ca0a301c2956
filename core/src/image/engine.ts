import { RicError } from '../errors.js';
import type { DecodedFrames, DecodedImage, DecodeOptions } from './decoded.js';
import type { DrawnGlyph } from './drawn-glyph.js';
import { drawOutline } from './draw-font-glyphs.js';
import { CODERS } from './read-still.js';
import { countPixels, decode, decodeFrames } from './read-image.js';
import type { DrawSvg } from './svg.js';

export type { DecodedFrames, DecodedImage, DecodeOptions };

export interface ImageEngine {
  /** Reads a PNG, JPEG, BMP, GIF, WebP, AVIF, HEIC, SVG, TIFF, ICO, PBM, XBM or RGF, whatever its name. */
  decode(bytes: Uint8Array, options?: DecodeOptions): DecodedImage;
  /** Every frame, reduced to `enough`. A still image has one, and no times. */
  decodeFrames(bytes: Uint8Array, options?: DecodeOptions): DecodedFrames;
  /** What `decodeFrames` would count towards `LIMITS.animationPixels`, from the headers alone. */
  countPixels(bytes: Uint8Array, options?: DecodeOptions): number;
  /** One character of a TTF or OTF font, with an em of `size` pixels. */
  drawCharacter(font: Uint8Array, size: number, character: string): DrawnGlyph;
}

const POLICY = `<policymap>
  <policy domain="delegate" rights="none" pattern="*"/>
  <policy domain="coder" rights="none" pattern="*"/>
  <policy domain="coder" rights="read" pattern="{${Object.values(CODERS).join()},XC,RGBA}"/>
  <policy domain="path" rights="none" pattern="@*"/>
</policymap>`;

type ReadFile = () => Promise<Uint8Array>;

let loading: Promise<ImageEngine> | undefined;

/**
 * Starts ImageMagick, once. `readWasm` returns the file `@imagemagick/magick-wasm/magick.wasm`, and
 * `readSvgWasm`, without which no SVG is read, `@resvg/resvg-wasm/index_bg.wasm`. `readSvgFont`, without which an
 * SVG's text is left out, returns `ric-core/svg-font.ttf`. In Node, `imageEngine` of `ric-core/node` finds them for you.
 */
export function loadImageEngine(
  readWasm: ReadFile,
  readSvgWasm?: ReadFile,
  readSvgFont?: ReadFile,
): Promise<ImageEngine> {
  return (loading ??= start(readWasm, readSvgWasm, readSvgFont).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

async function loadSvg(readWasm: ReadFile, readFont?: ReadFile): Promise<DrawSvg> {
  const [{ svgDrawer }, wasm, font] = await Promise.all([import('./svg.js'), readWasm(), readFont?.()]);
  return svgDrawer(wasm, font);
}

async function start(
  readWasm: ReadFile,
  readSvgWasm?: ReadFile,
  readSvgFont?: ReadFile,
): Promise<ImageEngine> {
  const [magick, wasm, drawSvg] = await Promise.all([
    import('@imagemagick/magick-wasm'),
    readWasm(),
    readSvgWasm && loadSvg(readSvgWasm, readSvgFont),
  ]);
  const configuration = magick.ConfigurationFiles.default;
  configuration.policy.data = POLICY;
  await magick.initializeImageMagick(wasm, configuration);
  // Past its memory limit ImageMagick would use its disk, which in WebAssembly is memory too.
  magick.ResourceLimits.disk = 0n;
  magick.ResourceLimits.memory = 1n << 30n;
  return {
    decode: (bytes, options = {}) => decode({ magick, drawSvg }, bytes, options),
    decodeFrames: (bytes, options = {}) => decodeFrames({ magick, drawSvg }, bytes, options),
    countPixels: (bytes, options = {}) => countPixels({ magick }, bytes, options),
    drawCharacter(font, size, character) {
      try {
        return drawOutline(magick, font, size, character);
      } catch (cause) {
        throw new RicError('bad-source', 'This font is damaged, or of a kind that cannot be read.', {
          cause,
        });
      }
    },
  };
}
