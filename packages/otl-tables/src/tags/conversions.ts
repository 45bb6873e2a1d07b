// Between the codes that `shape` takes and the tags that a font's tables have.
import { checkString } from "@x/font/internal";
import { fullTag } from "../read/arguments.ts";
import { listedLanguages } from "./language-systems.ts";
import { layoutTags } from "./language-tags.ts";
import { canonicalScript, IRREGULAR_TAGS, scriptTags, VERSIONED_TAGS } from "./script-tags.ts";

/** The language that a tag is named after, where `likeliestLanguage` would find another. HarfBuzz gives the same. */
const NAMESAKES = `APPH=und-fonnapa ARK=rki ATH=ath BBR=ber BHI=bhb CPP=crp CRR=crx DNK=din DRI=prs DUJ=dwu EBI=igb
  EDO=bin ERZ=myv EVK=evn FLE=vls FNE=enf FRL=fur FTA=fuf HRI=har HYE=hyw IPPH=und-fonipa IRT=ghc JII=yi KAL=kln
  KGE=und-Geok KOH=okm KON=ktu KRN=kar KUI=uki LCR=crm LRC=bqi LUH=luy MAW=mwr MNK=man MOL=ro-MD MON=mnw MONT=mnw-TH
  NIS=njz NKL=nyn NOR=no NTA=nod OCR=ojs PGR=el-polyton QIN=bgr RBU=bxr RCR=atj ROY=rom RSY=rue SNA=seh SWA=aii SXT=xnj
  SYRE=und-Syre SYRJ=und-Syrj SYRN=und-Syrn TCR=cwd USB=hsb WCR=crk ZHH=zh-HK ZHS=zh-Hans ZHT=zh-Hant ZHTM=zh-MO`;

/** The OpenType tags for an ISO 15924 code, in the order that shaping tries them: "Deva" has dev3, dev2 and deva. */
export function tagsForScript(script: string): string[] {
  checkString("script", script);
  if (/^[a-z]{4}$/i.test(script)) return scriptTags(canonicalScript(script));
  throw new RangeError(`script must be an ISO 15924 code of four letters, such as Latn, not "${script}"`);
}

/** The tags of the language systems for a BCP 47 tag, in the order that shaping tries them: "ur" has "URD ". */
export function tagsForLanguage(language: string): string[] {
  checkString("language", language);
  const lowered = language.toLowerCase().replaceAll("_", "-");
  if (/^[a-z\d]{1,8}(-[a-z\d]+)*$/.test(lowered)) return layoutTags("", lowered)[1];
  throw new RangeError(`language must be a BCP 47 tag, such as en or zh-Hant, not "${language}"`);
}

/** The ISO 15924 code for an OpenType script tag; `undefined` for `DFLT`, or for a tag that can be no script's. */
export function scriptForTag(tag: string): string | undefined {
  const padded = fullTag("tag", tag);
  // Katakana's code is the regular one for the tag that it shares with Hiragana.
  const irregular = [...Object.keys(VERSIONED_TAGS), "Kana", ...Object.keys(IRREGULAR_TAGS)];
  const found = irregular.find((script) => scriptTags(script).includes(padded));
  if (found || !/^[a-z]{4}$/i.test(padded) || /dflt/i.test(padded)) return found;
  return padded[0].toUpperCase() + padded.slice(1).toLowerCase();
}

/** Of the languages that use a system: the shortest code, else the one spelt as the tag, else the one most its own. */
function likeliestLanguage(tag: string): string | undefined {
  const listed = listedLanguages();
  const own = tag.toLowerCase();
  const users = [...listed].filter(([, systems]) => systems.split(" ").includes(tag));
  if (/^[A-Z]{3}$/.test(tag) && !listed.has(own)) users.push([own, tag]);
  const rank = ([language, systems]: [string, string]): number =>
    100 * language.length + (language === own ? 0 : systems.split(" ").length);
  return users.sort((a, b) => rank(a) - rank(b))[0]?.[0];
}

/** A BCP 47 tag with which `shape` asks for this language system, in private use if need be; `undefined` for `dflt`. */
export function languageForTag(tag: string): string | undefined {
  const padded = fullTag("tag", tag);
  if (padded === "dflt") return undefined;
  const name = padded.trimEnd();
  const namesake = NAMESAKES.split(/\s+/).find((entry) => entry.startsWith(`${name}=`));
  const digits = padded.replace(/./g, (letter) => letter.charCodeAt(0).toString(16));
  return namesake?.slice(name.length + 1) ?? likeliestLanguage(name) ?? `x-hbot-${digits}`;
}
