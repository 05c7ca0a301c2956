// These stand apart from `variable.ts`, so that the published typings do not import fontkit's.

/** The weight that a variable font was drawn at, and those that it offers. 400 is Regular, and 700 is Bold. */
export interface FontWeight {
  readonly value: number;
  readonly least: number;
  readonly most: number;
}

export const FONT_WEIGHTS = { least: 1, regular: 400, most: 1000 } as const;
