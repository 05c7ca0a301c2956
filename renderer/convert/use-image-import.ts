import { useEffect, useRef, useState } from 'react';
import { parseRic, renderPicture, type Bitmap } from 'ric-core';
import type { ImageImportOptions } from 'ric-core/convert';
import { messageOf } from 'ric-core/internal';
import type { NamedBytes, Problem } from '../ipc';
import { coalesce } from '../ui/coalesce';
import { startImporter } from '../work/importer';

export interface Imported {
  readonly bytes: Uint8Array;
  readonly bitmap: Bitmap;
  readonly warnings: readonly string[];
  /** The options that made it, which trail the latest ones while the worker is busy. */
  readonly options: ImageImportOptions;
}

/** The image as a RIC, kept up with the options. Undefined while it is being decoded. */
export function useImageImport(
  image: NamedBytes,
  options: ImageImportOptions,
): Imported | Problem | undefined {
  const [result, setResult] = useState<Imported | Problem>();
  const latestOptions = useRef(options);
  const convert = useRef<() => void>(undefined);

  useEffect(() => {
    const { importer, stop } = startImporter();
    void importer.hold(image.bytes);
    convert.current = coalesce(async () => {
      try {
        const used = latestOptions.current;
        const { bytes, warnings } = await importer.importImage(used);
        setResult({ bytes, warnings, bitmap: renderPicture(parseRic(bytes)), options: used });
      } catch (error) {
        setResult({ problem: messageOf(error) });
      }
    });
    return stop;
  }, [image]);

  useEffect(() => {
    latestOptions.current = options;
    convert.current?.();
  }, [image, options]);

  return result;
}
