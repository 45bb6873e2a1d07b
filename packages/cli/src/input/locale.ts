import { spawnSync } from "node:child_process";
import type { Host } from "../host.ts";

/** The language of the locale. As in a C program, a locale that the system lacks counts as none. */
export function localeLanguage(env: Host["env"]): string | undefined {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "C";
  const language = /^[a-z]{2,3}(_[A-Z]{2})?(?=$|[.@])/.exec(locale)?.[0];
  if (!language) return undefined;
  const { stdout, stderr, status } = spawnSync("locale", {
    env: { PATH: env.PATH, LOCPATH: env.LOCPATH, LC_ALL: locale },
    encoding: "utf8",
  });
  // For a locale that it lacks, GNU's program complains, and BSD's prints the C locale.
  return status === 0 && stderr === "" && !/^LC_CTYPE="?C"?$/m.test(stdout) ? language : undefined;
}
