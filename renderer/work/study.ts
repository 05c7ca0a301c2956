import {
  brickWarnings,
  natureOf,
  preview,
  readFont,
  unlessRefused,
  type BrickWarning,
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
  /** All but those about its name. */
  readonly warnings: readonly BrickWarning[];
}

export function studyFile(file: RicFile): Study {
  return {
    nature: natureOf(file),
    preview: preview(file),
    warnings: brickWarnings(file),
    font: unlessRefused(() => readFont(file)),
  };
}
