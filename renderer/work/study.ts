import {
  natureOf,
  preview,
  readFont,
  unlessRefused,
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
  return {
    nature: natureOf(file),
    preview: preview(file),
    font: unlessRefused(() => readFont(file)),
  };
}
