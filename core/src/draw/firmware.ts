export type Firmware = 'enhanced' | 'lego';

/** Everything in which the two firmwares differ. */
export interface FirmwareRules {
  /** A bit for each opcode that it knows. Drawing stops at any other. */
  readonly opcodes: number;
  /** The bits of an options word that it obeys. */
  readonly optionMask: number;
  /** The bits of a reference that choose the argument. */
  readonly argumentMask: number;
  /** What a reference gives when its argument was not passed. */
  readonly missingArgument: 'word' | 'zero';
  readonly drawsFonts: boolean;
  /** At the screen's edge, lines are either moved inside it or, like rectangles, wrapped modulo 256. */
  readonly edge: 'clip' | 'wrap';
  /** A number's y is rounded down to a multiple of this. */
  readonly numberRowStep: number;
  /** A number stops before a digit that would reach this column. */
  readonly numberRightEdge: number;
  /** The lowest y at which part of a number still shows. */
  readonly numberLowestY: number;
}

export const FIRMWARES: Readonly<Record<Firmware, FirmwareRules>> = {
  /** NBC/NXC enhanced firmware 1.32. */
  enhanced: {
    opcodes: 0b111_1111_1111,
    optionMask: ~0,
    argumentMask: 0xff,
    missingArgument: 'word',
    drawsFonts: true,
    edge: 'clip',
    numberRowStep: 1,
    numberRightEdge: 100,
    numberLowestY: -7,
  },
  /** LEGO's stock firmware 1.29: no circle, ellipse or polygon. */
  lego: {
    opcodes: 0b001_0111_1111,
    optionMask: 0,
    argumentMask: 0x0f,
    missingArgument: 'zero',
    drawsFonts: false,
    edge: 'wrap',
    numberRowStep: 8,
    numberRightEdge: 99,
    numberLowestY: 0,
  },
};

/** The argument that a firmware really reads where a file names argument `index`. */
export function argumentReadBy(firmware: Firmware, index: number): number {
  return index & FIRMWARES[firmware].argumentMask;
}

export function knowsOpcode(rules: FirmwareRules, opcode: number): boolean {
  return opcode < 32 && (rules.opcodes & (1 << opcode)) !== 0;
}
