/** `trunc(a × b / divisor)`, exact even where the product outgrows a double. */
export function multiplyDivide(a: number, b: number, divisor: number): number {
  const product = a * b;
  // Whole-number division is several times quicker than the remainder of a double.
  if (product === (product | 0) && product !== -0x8000_0000) return (product / divisor) | 0;
  if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return (product - (product % divisor)) / divisor;
  return Number((BigInt(a) * BigInt(b)) / BigInt(divisor));
}

export function toInt16(value: number): number {
  return (value << 16) >> 16;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
