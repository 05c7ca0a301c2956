import type { Remote } from 'comlink';
import { useMemo } from 'react';
import { Bitmap } from 'ric-core';
import { WAY_NAMES, wayOf, type Way } from '../model/import-ways';
import type { Imported, ImporterJobs, ImportRequest } from '../workers/importer.worker';
import { resultOf, useLatest, type Answer } from './use-importer';

/** What each way would give in place of `answer`. They are worked out after it, since it matters more. */
export function useWays(
  importer: Remote<ImporterJobs>,
  answer: Answer<ImportRequest, Imported> | undefined,
): Partial<Record<Way, Bitmap>> {
  const { options, cell } = answer?.request ?? {};
  // Neither the chosen way nor the place changes them.
  const { size, enlarge, block, crop, trim, keepPatterns, invert } = options ?? {};
  const framing = useMemo(
    () => size && { options: { size, enlarge, block, crop, trim, keepPatterns, invert }, cell },
    [size, enlarge, block, crop, trim, keepPatterns, invert, cell],
  );
  const ways = resultOf(useLatest(framing, (asked) => importer.tryWays(asked.options, asked.cell)));
  const chosen = resultOf(answer)?.frames[0]!.bitmap;
  return useMemo(() => {
    if (!chosen || !options) return {};
    const placed = (bitmap: Bitmap): Bitmap =>
      bitmap.width === chosen.width && bitmap.height === chosen.height
        ? new Bitmap(chosen, bitmap.bits)
        : bitmap;
    const others = ways ? Object.fromEntries(WAY_NAMES.map((way) => [way, placed(ways[way])])) : {};
    return { ...others, [wayOf(options)]: chosen };
  }, [ways, chosen, options]);
}
