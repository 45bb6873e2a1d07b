// Native HarfBuzz, through a small C program that is compiled on the spot.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Task, Timer, Workload } from "./tasks.ts";

const SOURCE = fileURLToPath(new URL("../../tools/benchmarks/native-timer.c", import.meta.url));

export interface NativeHarfBuzz {
  version: string;
  /** HarfBuzz has no layout, so for those tasks this times shaping the same text. */
  timer(workload: Workload, task: Task): Timer;
}

function output(program: string, parameters: string[]): string {
  return execFileSync(program, parameters, { encoding: "utf8", stdio: "pipe" }).trim();
}

function compilerFlags(prefix: string | undefined): string[] {
  if (prefix === undefined) return output("pkg-config", ["--cflags", "--libs", "harfbuzz"]).split(/\s+/);
  const lib = resolve(prefix, "lib");
  return [`-I${resolve(prefix, "include/harfbuzz")}`, `-L${lib}`, `-Wl,-rpath,${lib}`, "-lharfbuzz"];
}

/** Takes the HarfBuzz installed under `prefix`, which must work, or else any that `pkg-config` and `cc` can find. */
export function findNativeHarfBuzz(prefix: string | undefined): NativeHarfBuzz | undefined {
  const folder = mkdtempSync(join(tmpdir(), "x-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const [program, font, text] = ["native-timer", "font", "lines"].map((name) => join(folder, name));
  try {
    output("cc", ["-O2", SOURCE, "-o", program, ...compilerFlags(prefix)]);
  } catch (cause) {
    if (prefix === undefined) return undefined;
    throw new Error(`--harfbuzz: cc cannot build against ${prefix}, which must hold include/harfbuzz and lib`, {
      cause,
    });
  }
  return {
    version: output(program, []),
    timer:
      ({ bytes, lines, variations = {} }, task) =>
      (budget) => {
        writeFileSync(font, bytes);
        writeFileSync(text, lines.map((line) => `${line}\n`).join(""), "utf16le");
        const settings = Object.entries(variations).map(([axis, value]) => `${axis}=${value}`);
        return Number(output(program, [font, text, String(budget), task === "once" ? "once" : "warm", ...settings]));
      },
  };
}
