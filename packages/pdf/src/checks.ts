import type { Font, Shaper } from "@x/core";
import { checkObject } from "@x/font/internal";

export function checkShaper(shaper: Shaper): void {
  if (typeof shaper?.shape !== "function") throw new TypeError("shaper must be a shaper from createShaper");
}

export function checkOptions(options: { readonly glyphPaint?: unknown }): void {
  checkObject("options", options);
  if (options.glyphPaint !== undefined && typeof options.glyphPaint !== "function") {
    throw new TypeError("glyphPaint must be the function of that name in @x/render");
  }
}

export function isFont(source: unknown): source is Font {
  return (source as Font | undefined)?.face !== undefined;
}

/** A library that an adapter works with. None of them is imported, so each is known by the parts that it has. */
export interface Host {
  /** What `withShaper` takes, such as "a document of PDFKit 0.12.1 to 0.21". */
  readonly wanted: string;
}

/** `detail` ends the sentence, as "this has no method text" does. */
export function unknownHost({ wanted }: Host, detail: string): TypeError {
  return new TypeError(`withShaper needs ${wanted}, and ${detail}`);
}

/** The first path, such as `text` or `internal.events.subscribe`, at which `object` has no method. */
export function lackingMethod(object: unknown, paths: readonly string[]): string | undefined {
  const follow = (found: unknown, key: string): unknown => (found as Record<string, unknown> | undefined)?.[key];
  return paths.find((path) => typeof path.split(".").reduce(follow, object) !== "function");
}

/** Throws unless `object` has a method at each path. */
export function checkMethods(host: Host, object: unknown, paths: readonly string[]): void {
  const lacking = lackingMethod(object, paths);
  if (lacking) throw unknownHost(host, `this has no method ${lacking}`);
}

/** Throws unless a version that a library states, such as "4.2.1", is at least `oldest` and less than `tooNew`. */
export function checkVersion(host: Host, version: unknown, oldest: string, tooNew: string): void {
  const rank = (text: string): number =>
    (/^(\d+)\.(\d+)\.(\d+)/.exec(text)?.slice(1) ?? [Number.NaN]).reduce<number>((sum, part) => sum * 1e5 + +part, 0);
  const found = rank(`${version}`);
  if (!(found >= rank(oldest) && found < rank(tooNew))) throw unknownHost(host, `this is version ${version}`);
}
