// Scripts by their ISO 15924 codes.

/** The scripts that have no model but this one. */
// biome-ignore format: a name on each line would fill two screens.
const OWN_SCRIPTS: readonly string[] = [
  "Adlm", "Ahom", "Bali", "Batk", "Berf", "Bhks", "Brah", "Bugi", "Buhd", "Cakm", "Cham", "Chrs", "Cpmn", "Diak",
  "Dogr", "Dupl", "Egyp", "Elym", "Gara", "Gong", "Gonm", "Gran", "Gukh", "Hano", "Hmng", "Hmnp", "Java", "Kali",
  "Kawi", "Khar", "Khoj", "Kits", "Krai", "Kthi", "Lana", "Lepc", "Limb", "Mahj", "Maka", "Mand", "Mani", "Marc",
  "Medf", "Modi", "Mong", "Mtei", "Mult", "Nagm", "Nand", "Newa", "Nkoo", "Onao", "Ougr", "Phag", "Phlp", "Plrd",
  "Rjng", "Rohg", "Saur", "Shrd", "Sidd", "Sidt", "Sind", "Sinh", "Sogd", "Sogo", "Soyo", "Sund", "Sunu", "Sylo",
  "Tagb", "Takr", "Tale", "Tavt", "Tayo", "Tfng", "Tglg", "Tibt", "Tirh", "Tnsa", "Todr", "Tols", "Toto", "Tutg",
  "Vith", "Wcho", "Yezi", "Zanb",
];

/** These have a model of their own, in @x/shaper-indic. A font asks for this one by a tag such as `dev3`. */
export const INDIC_SCRIPTS: readonly string[] = [
  "Beng",
  "Deva",
  "Gujr",
  "Guru",
  "Knda",
  "Mlym",
  "Orya",
  "Taml",
  "Telu",
];

/** The scripts whose letters have a joining type in Unicode. */
export const JOINING_SCRIPTS: readonly string[] = [
  "Adlm",
  "Chrs",
  "Mand",
  "Mani",
  "Mong",
  "Nkoo",
  "Ougr",
  "Phag",
  "Phlp",
  "Rohg",
  "Sogd",
];

export function listScripts(): string[] {
  return [...OWN_SCRIPTS, ...INDIC_SCRIPTS];
}
