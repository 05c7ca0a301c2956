export type BrickErrorCode =
  | 'no-brick'
  | 'several-bricks'
  | 'other-brick'
  | 'no-permission'
  | 'wrong-driver'
  | 'in-use'
  | 'update-mode'
  | 'no-support'
  | 'other-firmware'
  | 'timeout'
  | 'disconnected'
  | 'program-running'
  | 'no-such-file'
  | 'file-exists'
  | 'file-busy'
  | 'bad-name'
  | 'bad-size'
  | 'flash-full'
  | 'flash-fragmented'
  | 'not-stored'
  | 'cancelled'
  | 'refused';

/** Its message says what happened and what to do. */
export class BrickError extends Error {
  override readonly name = 'BrickError';
  readonly code: BrickErrorCode;
  /** After a replacement that failed and could not be undone: where the old file is. */
  readonly keptAt?: string;

  constructor(code: BrickErrorCode, message: string, options: { cause?: unknown; keptAt?: string } = {}) {
    super(message, options);
    this.code = code;
    this.keptAt = options.keptAt;
  }
}

export const Status = {
  done: 0,
  noHandles: 0x81,
  noSpace: 0x82,
  tooManyFiles: 0x83,
  wroteTooMuch: 0x84,
  notFound: 0x87,
  notInOnePiece: 0x89,
  fileOpen: 0x8b,
  tooManyWrites: 0x8c,
  exists: 0x8f,
} as const;

const BUSY = 'The brick has files open. Stop its program, or switch it off and on, and try again.';

const MEANINGS: Partial<Record<number, readonly [BrickErrorCode, string]>> = {
  [Status.noHandles]: ['file-busy', BUSY],
  [Status.fileOpen]: ['file-busy', BUSY],
  [Status.tooManyWrites]: ['file-busy', BUSY],
  [Status.exists]: ['file-exists', 'The brick has a file of this name already.'],
  [Status.noSpace]: [
    'flash-full',
    "The brick's flash is too full for this file. Delete some files from it first.",
  ],
  [Status.tooManyFiles]: ['flash-full', 'The brick holds as many files as it can. Delete some first.'],
  [Status.notFound]: [
    'no-such-file',
    'The brick has no file of this name. List its files to see what it has.',
  ],
  [Status.notInOnePiece]: [
    'flash-fragmented',
    'The brick has enough free flash, but not in one piece, as a picture needs. Delete some files from it, and send them again afterwards.',
  ],
};

export function errorFor(status: number): BrickError {
  const unknown = `The brick refused, with status ${status.toString(16).toUpperCase()}. Switch it off and on, and try again.`;
  const [code, message] = MEANINGS[status] ?? ['refused', unknown];
  return new BrickError(code, message);
}

export function otherFirmware(): BrickError {
  const message =
    "This device does not answer as LEGO's firmware or the enhanced one does. If the brick runs leJOS or Pybricks, put one of those two back first.";
  return new BrickError('other-firmware', message);
}
