import { loadFont } from "@x/core";
import { serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { syllabicFont } from "@x/testing/syllabic-font";
import { expect, test } from "vitest";
import { alphabetOf, notoSans, shaper } from "./fonts.ts";

const cuts = (run) => [...new Set([...run].filter(({ flags }) => !(flags & 1)).map(({ cluster }) => cluster))];

test.each([
  ["Gujarati", "દરેક વ્યક્તિને સ્વતંત્ર અભિપ્રાય ધરાવવાનો અધિકાર છે, કીર્તિ અને ધર્મ"],
  ["Devanagari", "प्रत्येक व्यक्ति को राष्ट्रीय और आर्थिक स्वतन्त्रता का अधिकार है, क्\u200dष क्\u200cष"],
  ["Malayalam", "എല്ലാ മനുഷ്യർക്കും സ്വാതന്ത്ര്യവും പ്രത്യേക അവകാശങ്ങളും ഉണ്ട്"],
])("%s may be cut where harfbuzzjs allows, and its pieces shape as the whole does", (name, text) => {
  const font = loadFont(notoSans(name));
  const whole = shaper.shape(font, text);
  const starts = cuts(whole);
  expect(starts).toEqual(cuts(referenceShape(openReferenceFont(notoSans(name)), text)));
  const { script, direction } = whole;
  const pieces = starts.flatMap((start, index) => [
    ...shaper.shape(font, text, { script, direction, start, end: starts[index + 1] }),
  ]);
  expect(serialize(pieces)).toBe(serialize(whole));
});

// In each text, every cluster depends on what precedes it, yet HarfBuzz allows a break.
test.each([
  ["a cluster whose joiner was sorted into the syllable before", "Telu", "tel2", {}, "Ta Anusvara ZWNJ U", 0],
  [
    "a pre-base Ra that ligates with its base",
    "Mlym",
    "mlm2",
    { pref: ["H Ra > PreRa"], pres: ["PreRa Ka > Kra"] },
    "Ta H Ka H Ra",
    1,
  ],
  ["a broken syllable that gets no circle", "Gujr", "gjr2", {}, `Aa ${"Space ".repeat(14)}Aa`, 0],
])("no break is allowed before %s", (_, script, scriptTag, rules, names, clusterLevel) => {
  const built = syllabicFont({ scriptTag, alphabet: alphabetOf(script), rules });
  const [font, text] = [loadFont(built.bytes), built.spell(names)];
  const options = { script, clusterLevel };
  expect(cuts(referenceShape(openReferenceFont(built.bytes), text, options)).length).toBeGreaterThan(1);
  expect(cuts(shaper.shape(font, text, options))).toEqual([0]);
});
