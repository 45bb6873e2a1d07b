// Names the package that a run needs and its shaper lacks. The core imports no module, so it lists their scripts.
import type { PlanSubject } from "@x/buffer/internal";
import type { Modules } from "./modules.ts";

export const SCRIPTS_BY_PACKAGE: Readonly<Record<string, string>> = {
  "@x/shaper-arabic": "Arab Mong Nkoo Syrc",
  "@x/shaper-hangul": "Hang",
  "@x/shaper-hebrew": "Hebr",
  "@x/shaper-indic": "Beng Deva Gujr Guru Knda Mlym Orya Taml Telu",
  "@x/shaper-khmer": "Khmr",
  "@x/shaper-myanmar": "Mymr Qaag",
  "@x/shaper-thai": "Laoo Thai",
  "@x/shaper-use":
    "Adlm Ahom Bali Batk Berf Bhks Brah Bugi Buhd Cakm Cham Chrs Cpmn Diak Dogr Dupl Egyp Elym Gara Gong Gonm " +
    "Gran Gukh Hano Hmng Hmnp Java Kali Kawi Khar Khoj Kits Krai Kthi Lana Lepc Limb Mahj Maka Mand Mani Marc " +
    "Medf Modi Mtei Mult Nagm Nand Newa Onao Ougr Phag Phlp Plrd Rjng Rohg Saur Shrd Sidd Sidt Sind Sinh Sogd " +
    "Sogo Soyo Sund Sunu Sylo Tagb Takr Tale Tavt Tayo Tfng Tglg Tibt Tirh Tnsa Todr Tols Toto Tutg Vith Wcho " +
    "Yezi Zanb",
};

/** For a run that no module took. A module that is there but declined leaves nothing missing. */
export function missingScriptPackage(modules: Modules, subject: PlanSubject): string | undefined {
  const { script, substitutionScriptTag: tag } = subject;
  const name = Object.keys(SCRIPTS_BY_PACKAGE).find((one) => SCRIPTS_BY_PACKAGE[one].split(" ").includes(script));
  // Two packages share the Indic scripts, and the font's tag decides between them.
  if (name === "@x/shaper-indic" && tag !== "DFLT" && tag !== "latn") return tag.endsWith("3") ? "@x/shaper-use" : name;
  return modules.scripts.some((shaper) => shaper.scripts.includes(script)) ? undefined : name;
}
