import { THUMBNAIL_SIZES } from './thumbnail-sizes.js';

/**
 * Runs the `ric` command, and returns its exit status. A file manager starts it once for each file, so a plain call for
 * a thumbnail goes around the parser, whose loading takes longer than the work.
 */
export async function startCommand(args: readonly string[]): Promise<number> {
  const [name, flag, pipe] = args;
  // Only Explorer's handler makes this call, so the parser and its help do not know it.
  if (name === 'thumbnail' && flag === '--serve' && pipe && args.length === 3)
    return (await import('./thumbnail-server.js')).serveThumbnails(pipe);
  const call = plainThumbnailCall(args);
  if (!call) return (await import('./run.js')).runCommand(args);
  return (await import('./thumbnail.js')).thumbnail(...call);
}

function plainThumbnailCall([name, ...rest]: readonly string[]):
  [string, string, { size: number }] | undefined {
  const sizeAt = rest.indexOf('--size');
  const [, size = String(THUMBNAIL_SIZES.usual)] =
    sizeAt >= 0 && sizeAt < rest.length - 1 ? rest.splice(sizeAt, 2) : [];
  const files = rest[0] === '--' ? rest.slice(1) : rest;
  const isPlain = name === 'thumbnail' && files.length === 2 && !files.some((file) => file.startsWith('-'));
  const isSize = /^[1-9]\d*$/.test(size) && Number(size) <= THUMBNAIL_SIZES.most;
  return isPlain && isSize ? [files[0]!, files[1]!, { size: Number(size) }] : undefined;
}
