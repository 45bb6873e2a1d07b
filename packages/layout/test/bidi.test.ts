import { paragraphDirection, resolveLevels } from "@x/layout/internal";
import { describe, expect, it } from "vitest";

const levelsOf = (text, direction?) => [...resolveLevels(text, direction).levels];

describe("levels", () => {
  it("gives each paragraph its own direction, and keeps CR LF in one", () => {
    expect([...resolveLevels("א\r\nb\u2029ב").paragraphLevels]).toEqual([1, 1, 1, 0, 0, 1, 1]);
  });

  it("knows the right-to-left scripts of Unicode 17, and the defaults of unassigned code points", () => {
    expect(paragraphDirection("\u{10940}")).toBe("rtl");
    expect(paragraphDirection("\u05ff")).toBe("rtl");
    expect(paragraphDirection("12 a א")).toBe("ltr");
  });

  it("leaves a joiner at the level of the letter before it", () => {
    expect(levelsOf("aب\u200da")).toEqual([0, 1, 1, 0]);
  });
});
