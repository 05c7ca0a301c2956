import type { Problem } from '../ipc';

/** Where source text cannot be compiled. Lines and columns count from 1. */
export interface Mistake {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export type CompileProblem = Problem & { readonly mistake?: Mistake };

export type Compiled = { readonly bytes: Uint8Array; readonly warnings?: readonly string[] } | CompileProblem;
