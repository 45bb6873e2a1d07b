import type { Face } from "../face.ts";

/** Remembers a function's result for as long as its face lives. */
export function perFace<T>(compute: (face: Face) => T): (face: Face) => T {
  const results = new WeakMap<Face, T>();
  return (face) => {
    if (!results.has(face)) results.set(face, compute(face));
    return results.get(face) as T;
  };
}
