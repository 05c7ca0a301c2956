import { splitAfter, type Declaration } from './css-syntax.js';

/** The value of a custom property, if it has one. */
export type Variables = (name: string) => string | undefined;
export type Spend = (steps: number) => void;

export const NO_VARIABLES: Variables = () => undefined;
export const HAS_FUNCTIONS = /\b(var|light-dark)\(/i;

const STEPS_A_CALL = 4;
const DEEPEST_CALL = 50;

/** With each `var()` filled in, and the light colour of each `light-dark()`. Undefined if a variable has no value. */
export function resolved(value: string, variables: Variables, spend: Spend, depth = 0): string | undefined {
  let [done, rest] = ['', value];
  for (let call; (call = HAS_FUNCTIONS.exec(rest));) {
    if (depth > DEEPEST_CALL) return undefined;
    spend(STEPS_A_CALL + rest.length / 4);
    const [whole = ''] = splitAfter(rest.slice(call.index), ')');
    const inside = whole.slice(call[0].length).replace(/\)$/, '');
    const [head = ''] = splitAfter(inside, ',');
    const first = head.replace(/,$/, '').trim();
    const within = (text: string): string | undefined => resolved(text.trim(), variables, spend, depth + 1);
    const result =
      call[1]!.toLowerCase() !== 'var'
        ? within(first)
        : (variables(first) ?? (head.endsWith(',') ? within(inside.slice(head.length)) : undefined));
    if (result === undefined) return undefined;
    spend(result.length / 4);
    done += rest.slice(0, call.index) + result;
    rest = rest.slice(call.index + whole.length);
  }
  return done + rest;
}

/** The custom properties of an element. Its own may refer to each other in any order, but not in a circle. */
export function variablesOf(
  declarations: readonly Declaration[],
  inherited: Variables,
  spend: Spend,
): Variables {
  const own = new Map(
    declarations.flatMap(({ name, value }) => (name.startsWith('--') ? [[name, value] as const] : [])),
  );
  if (own.size === 0) return inherited;
  const known = new Map<string, string | undefined>();
  let depth = 0;
  const variables: Variables = (name) => {
    spend(1);
    const value = own.get(name);
    if (value === undefined || value === 'inherit' || value === 'unset') return inherited(name);
    if (!known.has(name) && value !== 'initial') {
      known.set(name, undefined);
      known.set(name, resolved(value, variables, spend, ++depth));
      depth--;
    }
    return known.get(name);
  };
  return variables;
}
