// The most memory that a process takes for 100 pages and for 1,000 in each PDF library, alone and with the shaper.
//   npm run bench:pdf-memory [-- LIBRARY]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { fontPath, PARAGRAPHS_ON_A_PAGE, PROGRAMS, paragraphsOf } from "./programs.mjs";

const PAGE_COUNTS = [100, 1000];

async function printMegabytes(library, pageCount, isShaped) {
  const once = paragraphsOf("eng", 1);
  const paragraphs = Array.from(
    { length: pageCount * PARAGRAPHS_ON_A_PAGE },
    (_, number) => once[number % once.length],
  );
  const font = fontPath("NotoSansGujarati");
  await PROGRAMS[library]({ font, paragraphs, size: 10, page: [540, 800], subset: true, turnsPages: true, isShaped });
  console.log(Math.round(process.resourceUsage().maxRSS / 1024));
}

function measure(library, way) {
  const megabytes = (pageCount) =>
    Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), library, pageCount, way]));
  console.log(
    `${library}, ${way}: ${PAGE_COUNTS.map((count) => `${megabytes(count)} MB for ${count} pages`).join(", ")}`,
  );
}

const [library, pageCount, way] = process.argv.slice(2);
if (way) await printMegabytes(library, Number(pageCount), way === "shaped");
else
  for (const name of library ? [library] : Object.keys(PROGRAMS))
    for (const way of ["alone", "shaped"]) measure(name, way);
