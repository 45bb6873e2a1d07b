// Which scripts need which shaping model. The engine uses it to name a missing package, the modules to claim scripts.

export const INDIC_SCRIPTS = "Beng Deva Gujr Guru Knda Mlym Orya Taml Telu";

export const UNIVERSAL_SCRIPTS =
  "Adlm Ahom Bali Batk Berf Bhks Brah Bugi Buhd Cakm Cham Chrs Cpmn Diak Dogr Dupl Egyp Elym Gara Gong Gonm Gran Gukh Hano Hmng Hmnp Java Kali Kawi Khar Khoj Kits Krai Kthi Lana Lepc Limb Mahj Maka Mand Mani Marc Medf Modi Mong Mtei Mult Nagm Nand Newa Nkoo Onao Ougr Phag Phlp Plrd Rjng Rohg Saur Shrd Sidd Sidt Sind Sinh Sogd Sogo Soyo Sund Sunu Sylo Tagb Takr Tale Tavt Tayo Tfng Tglg Tibt Tirh Tnsa Todr Tols Toto Tutg Vith Wcho Yezi Zanb";

/** The scripts of each model, by the name of its package. The first model that lists a script has it. */
export function shapingModels(): Record<string, string> {
  return {
    arabic: "Arab Mong Nkoo Syrc",
    hangul: "Hang",
    hebrew: "Hebr",
    indic: INDIC_SCRIPTS,
    khmer: "Khmr",
    myanmar: "Mymr Qaag",
    thai: "Laoo Thai",
    use: UNIVERSAL_SCRIPTS,
  };
}
