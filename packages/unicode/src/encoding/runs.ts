const CODE_POINT_COUNT = 0x110000;

/** In both string formats, a character from `#` to `~`, the backslash left out, is a digit from 0 to 90. */
export function digitAt(text: string, position: number): number {
  const code = text.charCodeAt(position);
  return code - (code > 92 ? 36 : 35);
}

/**
 * A property of code points, from its runs, which begin at `first`.
 * `readRun` appends the value of the run at `start`, and gives its length.
 * Runs are read only as far as they are asked for, which keeps the first line of text cheap.
 */
export function runsFrom(
  readRun: (values: number[], start: number) => number,
  first = 0,
): (codePoint: number) => number {
  const ends: number[] = [];
  const values: number[] = [];
  let end = first;
  return (codePoint) => {
    if (!(codePoint >= 0 && codePoint < CODE_POINT_COUNT)) return 0;
    while (end <= codePoint && end < CODE_POINT_COUNT) {
      end += readRun(values, end);
      ends.push(end);
    }
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (ends[middle] <= codePoint) low = middle + 1;
      else high = middle;
    }
    return values[low] ?? 0;
  };
}
