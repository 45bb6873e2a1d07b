// The picture, the clusters and the glyph table of one stage.
import { GlyphFlag, isHorizontal } from "@x/buffer";
import type { Font } from "@x/core";
import { glyphName } from "@x/font";
import { byId, codePointName, element } from "../dom.ts";
import { clusterColor, drawClusters, drawThumbnail } from "./pictures.ts";
import type { Shaping } from "./shaping.ts";
import type { Cluster, ShownGlyph, Stage } from "./stages.ts";

const NOTES: Record<Stage["progress"], string> = {
  unplaced: "There are no positions yet, so the glyphs are drawn with the font's own advances.",
  placing: "Until marks are placed, an attached glyph's offset counts from the glyph that it hangs on.",
  done: "",
};

function clusterCard({ start, text, glyphs }: Cluster, index: number): HTMLElement {
  const card = element(
    "li",
    { className: glyphs.some(({ isChanged }) => isChanged) ? "changed" : "" },
    element("small", {}, `at ${start}`),
    element("bdi", {}, text),
    element("small", {}, Array.from(text, codePointName).join(" ")),
    element("span", {}, `→ ${glyphs.map(({ glyph }) => glyph).join(", ")}`),
  );
  card.style.setProperty("--cluster", clusterColor(index));
  return card;
}

function glyphRow(font: Font, shown: ShownGlyph, color: string, { progress }: Stage): HTMLElement {
  const { glyph, cluster, xAdvance, yAdvance, xOffset, yOffset, flags, isChanged } = shown;
  const position = [xAdvance, yAdvance, xOffset, yOffset].map((value) => (progress === "unplaced" ? "" : value));
  const remark = isChanged ? "changed" : flags & GlyphFlag.UnsafeToBreak ? "unsafe to break" : "";
  const cells = [glyphName(font, glyph), glyph, cluster, ...position, remark];
  return element(
    "tr",
    { className: isChanged ? "changed" : "" },
    element("td", {}, drawThumbnail(font, glyph, color)),
    ...cells.map((cell) => element("td", {}, String(cell))),
  );
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function summary({ font, runs }: Shaping, clusters: Cluster[], { progress, name }: Stage): string {
  const glyphCount = clusters.reduce((sum, { glyphs }) => sum + glyphs.length, 0);
  const counts = `${count(glyphCount, "glyph")} in ${count(clusters.length, "cluster")}`;
  if (progress !== "done") return `After ${name}: ${counts}. ${NOTES[progress]}`;
  const kinds = new Set(runs.map(({ glyphs }) => `${glyphs.script} ${glyphs.direction}`));
  return `${counts} · ${[...kinds].join(", ")} · ${font.unitsPerEm} units to the em`;
}

export function showStage(shaping: Shaping, stage: Stage): void {
  const { font, text } = shaping;
  const clusters = stage.clusters();
  const rows = clusters.flatMap(({ glyphs }, index) =>
    glyphs.map((glyph) => glyphRow(font, glyph, clusterColor(index), stage)),
  );
  byId("picture").classList.toggle("vertical", !isHorizontal(stage.direction));
  byId("picture").replaceChildren(text ? drawClusters(font, clusters, stage.direction, text) : "Type some text.");
  byId("summary").textContent = summary(shaping, clusters, stage);
  byId("clusters").replaceChildren(...clusters.map(clusterCard));
  byId("glyphs").replaceChildren(...rows);
}

export function clearStage(): void {
  for (const id of ["picture", "summary", "clusters", "glyphs"]) byId(id).replaceChildren();
}
