/** The rows of one sprite in a RICScript, from after its id to before its closing bracket. */
export interface SpriteRows {
  readonly from: number;
  readonly to: number;
  readonly lines: number;
}

const MOST_UNFOLDED_LINES = 8;

/** The sprites that would push a script's other statements out of sight, and so are shown folded. */
export function longSprites(script: string): SpriteRows[] {
  return Array.from(script.matchAll(/^(sprite\( *\d+ *,)([^();]*)\)/gm), ({ index, 1: start, 2: rows }) => {
    const from = index + start!.length;
    return { from, to: from + rows!.length, lines: rows!.trim().split('\n').length };
  }).filter(({ lines }) => lines > MOST_UNFOLDED_LINES);
}
