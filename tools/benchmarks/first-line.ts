import { execFileSync } from "node:child_process";
import { googleFontPath } from "@x/testing/google-fonts";
import { median } from "./race.ts";

const RUNS = 15;
const GUJARATI = "દરેક વ્યક્તિને જીવવાનો હક્ક છે";

/** Each has a font, a text, and its script's module or `all`. */
export const FIRST_LINES: Record<string, Parameters<typeof timeFirstLine>> = {
  Latin: ["Roboto", "Everyone has the right to life"],
  Thai: ["NotoSansThai", "ทุกคนมีสิทธิในการดำรงชีวิต", "thai"],
  Gujarati: ["NotoSansGujarati", GUJARATI, "indic"],
  Arabic: ["Amiri", "لكل فرد الحق في الحياة والحرية", "arabic"],
  Devanagari: ["NotoSansDevanagari", "प्रत्येक व्यक्ति को जीवन का अधिकार है", "indic"],
  Javanese: ["NotoSansJavanese", "ꦱꦧꦼꦤ꧀ꦲꦸꦮꦺꦴꦁ", "use"],
  "Gujarati, with @x/all": ["NotoSansGujarati", GUJARATI, "all"],
};

/** Milliseconds from the first import to the first shaped line in a new process: ours, then harfbuzzjs's. */
export function timeFirstLine(family: string, text: string, module?: string): number[] {
  const dist = (name: string): string =>
    JSON.stringify(new URL(`../../packages/${name}/dist/index.js`, import.meta.url).href);
  const imports = ["core", ...(module ? [`shaper-${module}`] : [])].map((name) => `import(${dist(name)})`);
  const programs = [
    module === "all"
      ? `const { loadFont, shape } = await import(${dist("all")}); shape(loadFont(bytes), text)`
      : `const [{ createShaper, loadFont }, more] = await Promise.all([${imports}]);
     createShaper([${module ? `more.${module}` : ""}]).shape(loadFont(bytes), text)`,
    `const hb = await import("harfbuzzjs"), buffer = new hb.Buffer();
     buffer.addText(text); buffer.guessSegmentProperties(); hb.shape(new hb.Font(new hb.Face(new hb.Blob(bytes))), buffer)`,
  ].map(
    (body) => `import { readFileSync } from "node:fs";
      const bytes = readFileSync(${JSON.stringify(googleFontPath(`${family}-Regular.ttf`))}), text = ${JSON.stringify(text)};
      const start = performance.now(); ${body}; console.log(performance.now() - start);`,
  );
  const run = (source: string): number => Number(execFileSync(process.execPath, ["--input-type=module", "-e", source]));
  const rounds = Array.from({ length: RUNS }, () => programs.map(run));
  return programs.map((_, engine) => median(rounds.map((round) => round[engine])));
}
