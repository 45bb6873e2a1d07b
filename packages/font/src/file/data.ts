/** A font file's bytes, in any of the forms that JavaScript has for them. */
export type FontData = ArrayBufferLike | ArrayBufferView;

/** Stands in for a missing table: every read of it gives 0. */
export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** A plain view of the caller's bytes. `instanceof` is avoided, as it fails on data from another realm. */
export function toBytes(data: FontData): Uint8Array {
  const isView = ArrayBuffer.isView(data);
  const buffer = isView ? data.buffer : data;
  if (!Object.prototype.toString.call(buffer).endsWith("ArrayBuffer]")) {
    throw new TypeError(
      "The font data must be an ArrayBuffer or a view of bytes, not a path, URL or promise: " +
        "pass readFileSync(path) or await (await fetch(url)).arrayBuffer()",
    );
  }
  // A buffer that was transferred to a worker has no length, and allows no view.
  return buffer.byteLength ? new Uint8Array(buffer, isView ? data.byteOffset : 0, data.byteLength) : NO_BYTES;
}
