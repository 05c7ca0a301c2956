export type RicErrorCode =
  | 'invalid-argument'
  | 'value-out-of-range'
  | 'unexpected-end'
  | 'file-size-limit'
  | 'picture-size-limit'
  | 'work-limit'
  | 'bad-archive'
  | 'bad-image'
  | 'bad-source'
  | 'file-exists';

/** Misuse, an exceeded limit or unreadable input. A brick fails with `BrickError`, and a damaged RIC yields diagnostics. */
export class RicError extends Error {
  override readonly name = 'RicError';
  readonly code: RicErrorCode;

  constructor(code: RicErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Throws unless `value` is a whole number from `min` to `max`, both included. */
export function requireInteger(
  name: string,
  value: number,
  min: number,
  max: number,
  code: RicErrorCode = 'invalid-argument',
): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new RicError(code, `${name} must be a whole number from ${min} to ${max}, not ${String(value)}.`);
}

/** Runs `work`, returning an exceeded limit as a value. Any other error is thrown on. */
export function withinLimits<T>(work: () => T): T | RicError {
  try {
    return work();
  } catch (error) {
    if (error instanceof RicError && error.code.endsWith('-limit')) return error;
    throw error;
  }
}

/** The same for a caller that does not need to know which limit: undefined if any is exceeded. */
export function unlessRefused<T>(work: () => T): T | undefined {
  const result = withinLimits(work);
  return result instanceof RicError ? undefined : result;
}

/** The sentence in anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
