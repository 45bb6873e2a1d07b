// Generated programs of Latin text, run with PDFKit alone and with the shaper. Every letter must be in the same place.
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finish, PDFKITS, pdfjsCharacters, readPages } from "./documents.ts";
import { programs, run, withoutLineFeedWidths } from "./pdfkit-programs.ts";

const RUNS = Number(process.env.RUNS ?? 80);

async function outcomeOf(doc, program) {
  const numbers = run(doc, program);
  const file = await finish(doc);
  const links = (await readPages(file, (page) => page.getAnnotations())).flat();
  const characters = (await pdfjsCharacters(file)).filter(({ text }) => text !== "\u00ad");
  return { numbers, characters, links: links.map(({ rect }) => rect.slice(0, 2)) };
}

const near = (values) => values.map((value) => expect.closeTo(value, 1));

describe.each(PDFKITS)("with %s", (name, Document) => {
  test("Latin text lands where PDFKit alone puts it", () =>
    fc.assert(
      fc.asyncProperty(programs(name.includes("newest")), async (program) => {
        const open = () => new Document({ size: [420, 300], margin: 30, compress: false });
        const expected = await outcomeOf(withoutLineFeedWidths(open()), program);
        const actual = await outcomeOf(withShaper(open(), shaper), program);
        const spelled = ({ characters }) => characters.map(({ page, text, color }) => `${page}${text}${color}`).join();
        expect(spelled(actual)).toBe(spelled(expected));
        const places = ({ characters }) => characters.flatMap(({ x, y, matrix }) => [x, y, ...matrix]);
        expect(places(actual)).toEqual(near(places(expected)));
        expect(actual.numbers).toEqual(near(expected.numbers));
        expect(actual.links).toEqual(expected.links.map(near));
      }),
      { seed: Number(process.env.SEED ?? 13), numRuns: RUNS, endOnFailure: true },
    ));
});
