/** ISO 15924 codes for a variant of a script, and the script whose rules and fonts they use. */
const VARIANTS = "AranArab CyrsCyrl GeokGeor HansHani HantHani JamoHang LatfLatn LatgLatn SyreSyrc SyrjSyrc SyrnSyrc";
/** The scripts whose tag is not their code in lower case. */
const IRREGULAR_TAGS = "Hirakana Hrktkana Laoolao  Nkoonko  Vaiivai  Yiiiyi   Zmthmath";
/** The scripts that have tags for later specifications too, with the second one. */
const VERSIONED_TAGS = "Bengbng2 Devadev2 Gujrgjr2 Gurugur2 Kndaknd2 Mlymmlm2 Mymrmym2 Oryaory2 Tamltml2 Telutel2";

function listedFor(list: string, script: string): string | undefined {
  for (let entry = 0; entry < list.length; entry += 9) {
    if (list.startsWith(script, entry)) return list.slice(entry + 4, entry + 8);
  }
  return undefined;
}

/** The usual spelling of an ISO 15924 code, with a variant taken to its script. */
export function canonicalScript(code: string): string {
  const script = code[0].toUpperCase() + code.slice(1).toLowerCase();
  return listedFor(VARIANTS, script) ?? script;
}

/** The OpenType tags of a script, the newest specification's first. */
export function scriptTags(script: string): string[] {
  if (script === "") return [];
  const tags = [listedFor(IRREGULAR_TAGS, script) ?? script.toLowerCase()];
  const second = listedFor(VERSIONED_TAGS, script);
  if (second) tags.unshift(second);
  if (second && script !== "Mymr") tags.unshift(second.replace("2", "3"));
  return tags;
}
