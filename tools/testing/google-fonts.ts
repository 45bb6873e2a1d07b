import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { npmFontPath } from "./index.ts";

const FOLDER = fileURLToPath(new URL("../../node_modules/@expo-google-fonts", import.meta.url));

/** The installed font that a name such as `NotoSansGujarati-Regular.ttf` stands for; `undefined` for another name. */
export function googleFontPath(fileName: string): string | undefined {
  const family = /^(\w+)-Regular\.ttf$/.exec(fileName)?.[1];
  if (!family) return undefined;
  const name = readdirSync(FOLDER).find((installed) => installed.replaceAll("-", "") === family.toLowerCase());
  if (!name) throw new Error(`${fileName} is not installed: add its @expo-google-fonts package to the root`);
  const regular = readdirSync(`${FOLDER}/${name}/400Regular`).find((file) => file.endsWith(".ttf"));
  return npmFontPath(`@expo-google-fonts/${name}/400Regular/${regular}`);
}
