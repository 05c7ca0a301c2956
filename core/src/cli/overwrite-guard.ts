import { realPathOf } from '../node/real-path.js';

/** The files that a command reads, which `--force` must not replace by accident. */
export class InputFiles {
  readonly #identities: ReadonlySet<string | undefined>;

  constructor(inputs: readonly { readonly path?: string }[]) {
    this.#identities = new Set(inputs.map(({ path }) => identityOf(path)));
  }

  /** Throws if `target` is one of them, other than `replaceable`. */
  protect(target: string, replaceable?: string): void {
    const identity = target === '-' || this.#identities.size === 0 ? undefined : identityOf(target);
    if (identity && this.#identities.has(identity) && identity !== identityOf(replaceable))
      throw new Error(`${target} is one of the inputs, so it is not replaced. Give -o another name.`);
  }
}

/** The same for every spelling of a file's path: on Windows, macOS and memory sticks, names ignore case. */
function identityOf(path: string | undefined): string | undefined {
  try {
    return path && realPathOf(path).toLowerCase();
  } catch {
    return undefined;
  }
}
