// Drives the built page in Chromium.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { serialize } from "@x/testing";
import { launchChromium } from "@x/testing/chromium";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { serveFolder } from "@x/testing/server";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { buildSite } from "../site.ts";

export let page: Page;
let [browser, server, metafile] = [];
let requests: string[];
let complaints: string[];

/** Gives each test of the file a new page, and fails it if that throws or breaks its security policy. */
export function usePlayground(view = "line.html") {
  const folder = mkdtempSync(join(tmpdir(), "x-playground-"));
  beforeAll(async () => {
    metafile = await buildSite(folder);
    server = await serveFolder(folder);
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    server?.stop();
    rmSync(folder, { recursive: true });
  });
  beforeEach(async () => {
    page = await browser.newPage();
    // This only guards against a hang.
    page.setDefaultTimeout(120_000);
    [requests, complaints] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.text().includes("Failed to load") || complaints.push(message.text()));
    await page.goto(server.url + view);
    await settled();
  });
  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(server.url) && !url.startsWith("data:"))).toEqual([]);
  });
}

export const settled = () => page.waitForSelector("#result[aria-busy=false]", { state: "attached" });

export async function choose(label: string, option: string) {
  await page.getByRole("combobox", { name: label }).selectOption(option);
  await settled();
}

export async function type(label: string, text: string) {
  await page.getByRole("textbox", { name: label, exact: true }).fill(text);
  await settled();
}

export async function openFont(bytes, name = "font.ttf") {
  await page.setInputFiles("#file", { name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
  await settled();
}

export const textOf = (id: string) => page.locator(`#${id}`).textContent();

export function tableRows(): Promise<string[][]> {
  return page.$$eval("#glyphs tr", (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}

/** The glyph table, in the form of `serialize`. */
export async function shownGlyphs() {
  const glyphs = (await tableRows()).map((cells) => {
    const [glyph, cluster, xAdvance, yAdvance, xOffset, yOffset] = cells.slice(2).map(Number);
    return { glyph, cluster, xAdvance, yAdvance, xOffset, yOffset, flags: 0 };
  });
  return serialize(glyphs);
}

export function reference(bytes, text, options = {}, fontOptions = {}) {
  return serialize(referenceShape(openReferenceFont(bytes, fontOptions), text, options));
}

/** The optional packages that have code in any file that the page has fetched. */
export function fetchedPackages(): string[] {
  const fetched = requests.map((url) => basename(url));
  const sources = Object.entries(metafile.outputs)
    .filter(([path]) => fetched.includes(basename(path)))
    .flatMap(([, { inputs }]) => Object.keys(inputs));
  return [...new Set(sources.flatMap((path) => /packages\/(shaper-\w+|aat|woff)\//.exec(path)?.[1] ?? []))].sort();
}
