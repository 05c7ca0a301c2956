import assert from 'node:assert';
import { importImages, suggestOptions } from 'ric-core/convert';
import { inTurns, timed, timeRatio, type Figure } from './figure';

function imageOf(width: number, colourAt: (x: number, y: number) => number[]) {
  const height = width * 0.64;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let at = 0; at < width * height; at++)
    data.set([...colourAt((at % width) / width, at / width / width), 255], at * 4);
  return { width, height, data };
}

const RINGS = [
  [218, 47, 71],
  [255, 204, 77],
  [41, 47, 51],
  [93, 173, 236],
];
const rings = (x: number, y: number) =>
  RINGS[Math.floor(Math.hypot(x - 0.5, y - 0.32) * 13)] ?? [255, 255, 255];
const clouds = (x: number, y: number) =>
  [23, 31, 47].map(
    (wave) => 128 + 90 * Math.sin(x * wave) * Math.cos(y * wave * 1.3) + 20 * Math.sin(x * y * 1e6),
  );

/** Choosing a way and converting, without the decoding, which is the same for both. */
export async function cartoons(): Promise<Figure[]> {
  const figures = [];
  for (const width of [400, 1000]) {
    const [art, photo] = [imageOf(width, rings), imageOf(width, clouds)];
    assert(
      suggestOptions(art).cartoon && suggestOptions(photo).dither,
      'The images were taken for other kinds.',
    );
    const convert = (image: typeof art) => () => timed(() => importImages([image], suggestOptions(image)));
    const [ours, theirs] = await inTurns(21, convert(art), convert(photo));
    figures.push(timeRatio(`A cartoon of ${width}×${art.height}`, ours, 'a photo', theirs, 1));
  }
  return figures;
}
