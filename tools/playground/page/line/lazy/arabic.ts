// Past the package's index, through which code splitting would also fetch the model of N'Ko and Mongolian.
export { arabic as default } from "../../../../../packages/shaper-arabic/src/arabic.ts";
