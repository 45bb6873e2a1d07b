export type { TextDirection } from "./bidi/levels.ts";
