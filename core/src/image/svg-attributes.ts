import type { Declaration } from './css-syntax.js';
import { HAS_FUNCTIONS } from './css-values.js';

/** The properties that resvg also takes as attributes, in which one that it cannot read spoils no other. */
const PRESENTATION =
  /^((fill|stroke|marker|stop|flood|clip|color|font|text|mask)(-[a-z-]+)?|[a-z]+-(baseline|rendering|spacing)|baseline-shift|direction|display|filter|lighting-color|opacity|overflow|paint-order|transform(-origin)?|visibility|writing-mode)$/;
/** These it takes only from `style`. */
const STYLE_ONLY = /^(mix-blend-mode|isolation|font-kerning)$/;
const SHORTHANDS: Record<string, readonly string[]> = {
  marker: ['marker-start', 'marker-mid', 'marker-end'],
};
/** resvg paints these black. An older browser skips them, and drawings hold a plainer colour for it. */
const NEWER_COLOURS = /^(color|color-mix|(ok)?(lab|lch)|hwb)\(/i;
const FONT_SIZE = /(?:^|\s)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)|medium)(?=[\s/])/;

/**
 * An element's attributes with its declarations written into them. `resolve` fills in variables. A declaration that
 * it cannot fill in leaves the property unset, as in a browser.
 */
export function styledAttributes(
  own: ReadonlyMap<string, string>,
  declarations: readonly Declaration[],
  resolve: (value: string) => string | undefined,
): Map<string, string> {
  const attributes = new Map(own);
  const style = new Map<string, string>();
  const set = (name: string, value: string | undefined): void => {
    const target = STYLE_ONLY.test(name) ? style : attributes;
    if (value && value !== 'unset') target.set(name, value);
    else target.delete(name);
  };
  attributes.delete('style');
  for (const [name, value] of attributes)
    if (PRESENTATION.test(name) && HAS_FUNCTIONS.test(value)) set(name, resolve(value));
  for (const { name, value: written } of declarations) {
    if (!written || !(PRESENTATION.test(name) || STYLE_ONLY.test(name))) continue;
    const value = resolve(written);
    if (name === 'font') set('font-size', FONT_SIZE.exec(value ?? '')?.[1]);
    else if (!NEWER_COLOURS.test(value ?? ''))
      for (const each of SHORTHANDS[name] ?? [name]) set(each, value);
  }
  if (style.size > 0) attributes.set('style', Array.from(style, (pair) => pair.join(':')).join(';'));
  // Whatever the family, the text is drawn in the one font that there is.
  attributes.delete('font-family');
  return attributes;
}
