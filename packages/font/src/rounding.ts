/** Rounds as HarfBuzz does, in 32-bit floating point and halves upwards: an advance of 500 with a delta of -0.5 stays. */
export function round(value: number): number {
  return Math.floor(Math.fround(Math.fround(value) + 0.5)) | 0;
}

/** A length in ems, in output units. */
export function scaleEms(ems: number, scale: number): number {
  return round(Math.fround(ems) * scale);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
