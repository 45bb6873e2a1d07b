import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Options } from "./test-font.ts";

/** hb-shape's answer for each text. */
export function askHbShape(font: Uint8Array, texts: string[], options: Options = {}): string[] {
  const folder = mkdtempSync(join(tmpdir(), "aat-"));
  try {
    const flags = Object.entries({
      "font-file": join(folder, "font.ttf"),
      "font-size": options.scale,
      "font-ptem": options.pointSize,
      "cluster-level": options.clusterLevel,
      "show-flags": options.showFlags,
      "no-glyph-names": true,
      direction: options.direction,
      features: options.features,
      language: options.language,
      script: options.script,
      shapers: "ot",
    }).flatMap(([name, value]) => (value ? `--${name}${value === true ? "" : `=${value}`}` : []));
    writeFileSync(join(folder, "font.ttf"), font);
    // Its default language comes from the locale.
    const env = { ...process.env, LC_ALL: "C" };
    const result = spawnSync("hb-shape", flags, { input: `${texts.join("\n")}\n`, encoding: "utf8", env });
    if (result.error) throw new Error("hb-shape is missing: install the Debian package libharfbuzz-bin");
    if (result.status !== 0) throw new Error(`hb-shape failed: ${result.stderr}`);
    const lines = result.stdout.split("\n");
    return texts.map((_, index) => lines[index] || "[]");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
