import {
  brickWarnings,
  frameTimesOf,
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

/** What is found out about a file when it is opened. */
export interface FileFacts {
  readonly nature: Nature;
  readonly preview: Preview;
  readonly font?: Font;
  /** For an animation: how long each frame shows, in milliseconds. Parameter 0 picks the frame. */
  readonly frameTimes?: readonly number[];
  /** All but those about its name. */
  readonly warnings: readonly BrickWarning[];
}

export function factsOf(file: RicFile): FileFacts {
  const nature = natureOf(file);
  return {
    nature,
    frameTimes: nature.kind === 'parameterised' ? frameTimesOf(file) : undefined,
    preview: preview(file),
    warnings: brickWarnings(file),
    font: unlessRefused(() => readFont(file)),
  };
}
