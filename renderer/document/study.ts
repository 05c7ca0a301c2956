import {
  natureOf,
  preview,
  readFont,
  RicError,
  withinLimits,
  type Font,
  type Nature,
  type Preview,
  type RicFile,
} from 'ric-core';

/** What is found out about a file once, when it is opened. */
export interface Study {
  readonly nature: Nature;
  readonly preview: Preview;
  readonly font?: Font;
}

export function studyFile(file: RicFile): Study {
  const font = withinLimits(() => readFont(file));
  return {
    nature: natureOf(file),
    preview: preview(file),
    font: font instanceof RicError ? undefined : font,
  };
}
