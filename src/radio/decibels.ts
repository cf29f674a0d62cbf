/** Multiply decibels by this to get the natural logarithm of the ratio. */
export const LN_PER_DB = Math.LN10 / 10;

export function fromDb(db: number): number {
  return Math.exp(db * LN_PER_DB);
}

export function toDb(ratio: number): number {
  return 10 * Math.log10(ratio);
}
