// The processor time of long and short documents in each PDF library, alone and with the shaper. Each document is made in a
// process of its own, and the time counts from before the library is imported.
//   npm run bench:pdf [-- LIBRARY]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { fontPath, PROGRAMS, paragraphsOf } from "./programs.mjs";

const DOCUMENTS = {
  English: { language: "eng", family: "NotoSansGujarati" },
  Persian: { language: "pes_1", family: "Amiri" },
  "short English": { language: "eng", family: "NotoSansGujarati", copies: 1 },
};
/** How often a long document holds the text. The libraries that are slow alone get less. */
const COPIES = { PDFKit: 80, jsPDF: 40, "pdf-lib": 4, pdfmake: 30, "react-pdf": 10 };
const ROUNDS = 5;

async function printSeconds(library, document, isShaped) {
  const { language, family, copies = COPIES[library] } = DOCUMENTS[document];
  const job = {
    font: fontPath(family),
    paragraphs: paragraphsOf(language, copies),
    size: 10,
    page: [540, 800],
    subset: true,
    isRightToLeft: document === "Persian",
    isShaped,
  };
  const before = process.cpuUsage();
  await PROGRAMS[library](job);
  const { user, system } = process.cpuUsage(before);
  console.log((user + system) / 1e6);
}

function compare(library, document) {
  const seconds = (way) =>
    Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), library, document, way]));
  const rounds = Array.from({ length: ROUNDS }, () => [seconds("alone"), seconds("shaped")]);
  const [alone, shaped] = rounds.sort((a, b) => a[0] / a[1] - b[0] / b[1])[ROUNDS >> 1];
  console.log(
    `${library}, ${document}: ${alone.toFixed(2)} s alone, ${shaped.toFixed(2)} s shaped, ${(alone / shaped).toFixed(2)} times as fast`,
  );
}

const [library, document, way] = process.argv.slice(2);
if (way) await printSeconds(library, document, way === "shaped");
else
  for (const name of library ? [library] : Object.keys(PROGRAMS))
    for (const text of Object.keys(DOCUMENTS)) compare(name, text);
