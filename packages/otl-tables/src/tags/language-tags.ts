import { languageSystems } from "./language-systems.ts";
import { scriptTags } from "./script-tags.ts";

/** The OpenType tags to look for, the preferred ones first. `language` is a BCP 47 tag in lower case, or empty. */
export function layoutTags(script: string, language: string): [scripts: string[], languages: string[]] {
  if (!language) return [scriptTags(script), []];
  const forcedScript = privateUseTag(language, "hbsc", (tag) => tag.replace("dflt", "DFLT"));
  const forcedLanguage = privateUseTag(language, "hbot", (tag) => tag.toUpperCase().replace("DFLT", "dflt"));
  return [forcedScript ?? scriptTags(script), forcedLanguage ?? languageSystems(language)];
}

/** HarfBuzz's way to name an OpenType tag in a language tag: `x-hbotabc`, or `x-hbot-41424320` in hexadecimal. */
function privateUseTag(language: string, prefix: string, recase: (tag: string) => string): string[] | undefined {
  const [, digits, letters] = language.match(`\\bx-(?:.*-)?${prefix}(?:-([\\da-f]{8})|(\\w{1,4}))`) ?? [];
  if (digits) return [digits.replace(/../g, (byte) => String.fromCharCode(Number.parseInt(byte, 16)))];
  return letters ? [recase(letters.padEnd(4))] : undefined;
}
