// Builds only the ESM files of every package, in a few seconds: for the edit-and-check loop.
import { build } from "tsup";
import packageOptions from "../../tsup.config.ts";
import { packageFolders } from "./entries.ts";

for (const folder of packageFolders()) {
  process.chdir(folder);
  await build({ ...packageOptions(), config: false, format: "esm", dts: false });
}
