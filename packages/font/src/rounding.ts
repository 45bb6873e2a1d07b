/** Rounds as the reference does: in 32-bit floating point, and halves upwards. */
export function round(value: number): number {
  return Math.floor(Math.fround(Math.fround(value) + 0.5)) | 0;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
