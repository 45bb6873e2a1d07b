import { HOSTILE_GLYPHS } from "./hostile-glyphs.ts";
import { HOSTILE_LOOKUPS } from "./hostile-lookups.ts";

import { STATED_LIMITS } from "./stated-limits.ts";

export const CASES = { ...STATED_LIMITS, ...HOSTILE_LOOKUPS, ...HOSTILE_GLYPHS };
