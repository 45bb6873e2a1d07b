import { loadFont } from "@x/core";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect, test } from "vitest";
import { shaper, systemsFont } from "./support.ts";

const SYSTEMS =
  `default ABC APPH ARA ATH CPP DEU ELL ENG FAR FRA HYE HYE0 IPPH IRI IRT IWR JAN JBO JII KAT KGE KOR LTZ MAL
  MLR MLY MOL MON MONT NAV NLD NOR NYN PGR PRO QAA ROM SRB SYR SYRE SYRJ SYRN TRK URD XYZ ZHH ZHS ZHT ZHTM`.split(
    /\s+/,
  );

/** Gives the language system that is chosen, among `systems`, by us and by harfbuzzjs. */
function choosers(systems) {
  const bytes = systemsFont([...systems.map((tag) => ["latn", tag.padEnd(4)]), ["grek", "default"]]);
  const [font, reference] = [loadFont(bytes), openReferenceFont(bytes)];
  const name = (glyph) => [...systems, "grek"][glyph - 2];
  return {
    ours: (language) => name(shaper.shape(font, "a", { language }).glyph(0)),
    theirs: (language) => name(referenceShape(reference, "a", { language })[0].glyph),
  };
}
const { ours, theirs } = choosers(SYSTEMS);

function expectAgreement(languages, engines = { ours, theirs }) {
  const choices = (choose) => Object.fromEntries(languages.map((language) => [language, choose(language)]));
  expect(choices(engines.ours)).toEqual(choices(engines.theirs));
}

test.each([
  ["tr", "TRK"],
  ["en-US", "ENG"],
  ["sr-Cyrl-RS", "SRB"],
  ["zh", "ZHS"],
  ["zh-Hant", "ZHT"],
  ["zh-HK", "ZHH"],
  ["el-polyton", "PGR"],
  ["xyz", "XYZ"],
  ["fi", "default"],
])("%s is %s", (language, system) => {
  expect([ours(language), theirs(language)]).toEqual([system, system]);
});

test.each(["TR", "tr_TR", "TR-tr", " tr ", "tr_TR.UTF-8", "tr_TR@euro"])("%j is Turkish too", (language) => {
  expect(ours(language)).toBe("TRK");
});

test.each([undefined, "", "und", "C", "POSIX", "C.UTF-8"])("%j is no language", (language) => {
  expect(ours(language)).toBe("default");
});

test("Chinese, by language, script and region", () => {
  const tags = ["zh", "cmn", "yue", "lzh", "nan", "hak", "wuu", "zh-yue", "zh-cmn", "zh-lzh"].flatMap((language) =>
    ["", "-Hans", "-Hant", "-Latn"].flatMap((script) =>
      ["", "-CN", "-TW", "-HK", "-MO", "-SG"].map((region) => language + script + region),
    ),
  );
  expectAgreement(tags);
  expectAgreement(tags, choosers(["default", "ZHH", "ZHS", "ZHT"]));
});

test("scripts, regions and variants that have a system of their own", () => {
  const tags = `en-fonipa und-fonipa en-US-fonnapa zh-Hant-fonipa hy-arevmda hy hyw el-GR-polyton oc-provenc ka-Geok ka
    und-Geok syr-Syre syr-Syrj syr-Syrn und-Syre syr ga-Latg ga-Latg-IE ga ro-MD ro-Latn-MD ro mo mnw-TH mnw de-1996
    de-MD en-Latg ml nb nn no iw ji nv en-fonipa-fonnapa syr-Syre-fonipa`.split(/\s+/);
  expectAgreement(tags);
  expectAgreement(tags, choosers(["default", "ATH", "HYE", "MLR", "ROM"]));
});

test("extended languages and grandfathered tags", () => {
  expectAgreement(
    `ar-aao ar-arz-EG ms-zsm ms-urk en-419 es-419 sgn-ase en-xyz art-lojban i-lux i-navajo i-hak i-klingon no-nyn
    no-bok zh-min zh-min-nan zh-guoyu zh-hakka zh-xiang en-GB-oed qaa english`.split(/\s+/),
  );
});

test("extensions and private use", () => {
  expectAgreement(
    `tr-u-co-search zh-u-rg-hk zh-x-hk zh-TW-x-hk en-x-fonipa en-t-fonipa x-tr x-fonipa x-hbotabc x-hbotABC en-x-hbottrk
    x-hbotzhtm x-hbot-41424320 tr-x-foo-hbotabc tr-x-hbotdflt tr-x-hbot tr-x-hbot-4142 x-hbscgrek x-hbsc-6772656b
    x-hbsclatn-hbotabc tr-hbotabc`.split(/\s+/),
  );
});

test("every language of two letters", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  expectAgreement(letters.flatMap((first) => letters.map((second) => first + second)));
});

test("a system tagged dflt stands in for the default one", () => {
  const engines = choosers(["default", "dflt", "TRK"]);
  expect(engines.ours("fi")).toBe("dflt");
  expectAgreement([undefined, "fi", "tr"], engines);
});
