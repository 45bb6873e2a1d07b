// What `npm start` shows: the built commands at work on fonts from npm.
import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import { AMIRI, npmFontPath } from "@x/testing";

const SAMPLES = [
  { title: "Latin, with ligatures and kerning", font: AMIRI, text: "Waffle office" },
  { title: "Arabic, joined, with marks", font: AMIRI, text: "مَرْحَبًا بالعالم" },
];

for (const { title, font, text } of SAMPLES) {
  const path = npmFontPath(font);
  console.log(`\n${title}\n$ x-shape ${basename(path)} "${text}" --no-glyph-names`);
  execFileSync(process.execPath, ["packages/cli/dist/x-shape.js", path, text, "--no-glyph-names"], {
    stdio: "inherit",
  });
}
console.log("\nEach item is glyph=cluster@xOffset,yOffset+xAdvance. Try your own: npx x-shape FONT TEXT");
