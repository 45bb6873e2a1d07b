import type { FaceTables } from "./face-tables.ts";

/** Remembers a function's result for as long as its face lives. */
export function perFace<Result, Face extends object = FaceTables>(
  compute: (face: Face) => Result,
): (face: Face) => Result {
  const results = new WeakMap<Face, Result>();
  return (face) => {
    if (!results.has(face)) results.set(face, compute(face));
    return results.get(face) as Result;
  };
}
