import { buildFont, deltaSubstitution, layoutTable } from "@x/font-builder";
import { arabic } from "@x/shaper-arabic";
import { sideBySide } from "@x/testing/side-by-side";

const FORMS = ["isol", "fina", "fin2", "fin3", "medi", "med2", "init"];

/** A font in which the feature of each joining form adds its own multiple of 100 to every glyph. */
export function formsFont(characters: string, scriptTag: string, module = arabic) {
  const glyphs = [...characters].map((_, index) => index + 1);
  const GSUB = layoutTable({
    scripts: [scriptTag],
    features: Object.fromEntries(FORMS.map((tag, index) => [tag, [index]])),
    lookups: FORMS.map((_, index) => deltaSubstitution(glyphs, 100 * (index + 1))),
  });
  // With a GPOS, marks are not placed by their extents, which harfbuzzjs cannot do.
  const GPOS = layoutTable({ features: {}, lookups: [] });
  const engines = sideBySide(module, buildFont({ characters, glyphCount: 800, tables: { GSUB, GPOS } }));
  /** The forms in logical order, with a dash for none. */
  const formsOf = (text: string, options = {}) =>
    engines
      .ours(text, { clusterLevel: 1, defaultIgnorables: "preserve", ...options })
      .sort((first, second) => first.cluster - second.cluster)
      .map(({ glyph }) => FORMS[Math.floor(glyph / 100) - 1] ?? "-")
      .join(" ");
  return { ...engines, formsOf };
}
