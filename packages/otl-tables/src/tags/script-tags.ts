type ByScript = Readonly<Record<string, string | undefined>>;

/** ISO 15924 codes for a variant of a script, and the script whose rules and fonts they use. */
const VARIANTS: ByScript = {
  Aran: "Arab",
  Cyrs: "Cyrl",
  Geok: "Geor",
  Hans: "Hani",
  Hant: "Hani",
  Jamo: "Hang",
  Latf: "Latn",
  Latg: "Latn",
  Syre: "Syrc",
  Syrj: "Syrc",
  Syrn: "Syrc",
};
/** The scripts whose tag is not their code in lower case. */
export const IRREGULAR_TAGS: ByScript = {
  Hira: "kana",
  Hrkt: "kana",
  Laoo: "lao ",
  Nkoo: "nko ",
  Vaii: "vai ",
  Yiii: "yi  ",
  Zmth: "math",
};
/** The scripts that have tags for later specifications too, with the second one. */
export const VERSIONED_TAGS: ByScript = {
  Beng: "bng2",
  Deva: "dev2",
  Gujr: "gjr2",
  Guru: "gur2",
  Knda: "knd2",
  Mlym: "mlm2",
  Mymr: "mym2",
  Orya: "ory2",
  Taml: "tml2",
  Telu: "tel2",
};

/** The usual spelling of an ISO 15924 code, with a variant taken to its script. */
export function canonicalScript(code: string): string {
  const script = code[0].toUpperCase() + code.slice(1).toLowerCase();
  return VARIANTS[script] ?? script;
}

/** The OpenType tags of a script, the newest specification's first. */
export function scriptTags(script: string): string[] {
  if (script === "") return [];
  const tags = [IRREGULAR_TAGS[script] ?? script.toLowerCase()];
  const second = VERSIONED_TAGS[script];
  if (second) tags.unshift(second);
  if (second && script !== "Mymr") tags.unshift(second.replace("2", "3"));
  return tags;
}
