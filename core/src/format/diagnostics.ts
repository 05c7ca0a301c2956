const SEVERITIES = {
  // Found while parsing.
  'truncated-record': 'error',
  'odd-size': 'error',
  'unknown-opcode': 'error',
  'trailing-bytes': 'warning',
  'short-record': 'warning',
  'missing-data': 'warning',
  'bad-slot': 'warning',
  'short-varmap': 'warning',
  // Found by analyse.
  'not-ric': 'error',
  'work-limit': 'error',
  'picture-size-limit': 'warning',
  'unsupported-opcode': 'warning',
  'missing-sprite': 'warning',
  'outside-sprite': 'warning',
  'sprite-as-varmap': 'warning',
  'missing-argument': 'warning',
  'negative-radius': 'warning',
  'too-many-points': 'warning',
  'polygon-in-flash': 'warning',
  'description-mismatch': 'info',
} as const;

export type DiagnosticCode = keyof typeof SEVERITIES;

/** An error ends the drawing early, a warning marks a part that may look wrong, info is good to know. */
export type Severity = 'error' | 'warning' | 'info';

export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  /** In bytes from the start of the file. */
  readonly offset: number;
  /** The index in `ops` of the record concerned, if there is one. */
  readonly record?: number;
  readonly message: string;
}

/** A file can repeat one fault a million times; nobody needs to read them all. */
const MOST_OF_ONE_CODE = 20;

export class DiagnosticList {
  readonly items: Diagnostic[] = [];
  #counts: Map<DiagnosticCode, number> | undefined;

  add(code: DiagnosticCode, offset: number, record: number | undefined, message: string): void {
    this.#counts ??= new Map();
    const count = this.#counts.get(code) ?? 0;
    if (count === MOST_OF_ONE_CODE) return;
    this.#counts.set(code, count + 1);
    const severity = SEVERITIES[code];
    this.items.push({ code, severity, offset, ...(record !== undefined && { record }), message });
  }
}
