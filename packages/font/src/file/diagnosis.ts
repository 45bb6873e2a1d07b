import { FontError } from "@x/buffer";

export function unusableFont(cause: string): FontError {
  return new FontError(`Not a usable font: the file ${cause}`);
}

export function cutShort(): FontError {
  return unusableFont("is cut short (truncated)");
}

/** The error for a file that lacks an sfnt's signature. It says what the file is instead. */
export function diagnose(bytes: Uint8Array): FontError {
  const kinds: [signature: RegExp, kind: string][] = [
    [/^$/, "empty"],
    [/^wOF[F2]/, `WOFF${bytes[3] === 0x32 ? 2 : ""}: decode it with @x/woff, or use the loadFont of @x/all`],
    [/^(\xef\xbb\xbf)?\s*</, "an HTML page or XML"],
    [/^version \S+git-lfs/, 'a Git LFS pointer: run "git lfs pull"'],
    [/^PK/, "a ZIP archive"],
    [/^.\x8b/, "a gzip archive"],
    [/^(\x80.{5})?%!|^typ1/s, "a PostScript Type 1 font"],
    [/^.{34}LP/s, "an Embedded OpenType (EOT) font"],
    [/.{12}/s, "not TrueType or OpenType"],
  ];
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  const match = kinds.find(([signature]) => signature.test(start));
  return match ? unusableFont(`is ${match[1]}`) : cutShort();
}
