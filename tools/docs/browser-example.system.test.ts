// The README's web page, served from a folder that is laid out as the README says.
import { copyFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchChromium } from "@x/testing/chromium";
import { googleFontPath } from "@x/testing/google-fonts";
import { serveFolder } from "@x/testing/server";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../packaging/pack.ts";
import { readDocument } from "./documents.ts";

test("the README's page draws its text as wide as Chromium sets it", async () => {
  const [, html] = /^```html\n([\s\S]*?)^```/m.exec(readDocument("README.md"));
  const [font] = /\w+-Regular\.ttf/.exec(html);
  const folder = mkdtempSync(join(tmpdir(), "x-page-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "index.html"), html);
  copyFileSync(googleFontPath(font), join(folder, font));
  cpSync(join(ROOT, "dist"), join(folder, "node_modules/x-shaping/dist"), { recursive: true });
  const [server, browser] = await Promise.all([serveFolder(folder, 0), launchChromium()]);
  onTestFinished(server.stop);
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  await page.goto(server.url, { timeout: 0 });
  await page.waitForSelector("svg use, svg path", { state: "attached", timeout: 100_000 });
  const [, text, size] = /"([^"]+)", \{ size: (\d+)/.exec(html);
  const [ours, chromium] = await page.evaluate(
    async ([file, text, size]) => {
      document.fonts.add(await new FontFace("Example", `url(${file})`).load());
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context.font = `${size}px Example`;
      context.textRendering = "geometricPrecision";
      return [document.querySelector("svg").width.baseVal.value, context.measureText(text).width];
    },
    [font, text, size],
  );
  expect(Math.abs(ours - chromium)).toBeLessThan(size / 10);
});
