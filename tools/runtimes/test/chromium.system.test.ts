// The built packages in a page and in a worker, under a policy that forbids eval and WebAssembly.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "@x/testing/chromium";
import { serveFolder } from "@x/testing/server";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createApplication } from "../application.ts";
import { expectRightAnswers, FONTS, QUESTIONS } from "./questions.ts";

const POLICY = { "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'" };

// The served script tries what is forbidden itself, since code that a test injects is exempt from the policy.
// The policy reports each attempt, even one whose error is caught; these two come last, and end the report.
const REPORT = `
  const violations = [];
  const probed = new Promise((resolve) => addEventListener("securitypolicyviolation", ({ blockedURI, sourceFile }) => {
    violations.push(blockedURI + " in " + sourceFile.split("/").at(-1));
    if (blockedURI === "wasm-eval" && sourceFile === import.meta.url) resolve();
  }));
  function attempt(action) {
    try { action(); return "allowed"; } catch (error) { return error.name; }
  }
  export async function report() {
    const { answer } = await import("./application.js");
    const fonts = {};
    for (const [index, name] of ${JSON.stringify(Object.keys(FONTS))}.entries()) {
      fonts[name] = new Uint8Array(await (await fetch(index + ".font")).arrayBuffer());
    }
    const answers = answer(${JSON.stringify(QUESTIONS)}, fonts);
    const probes = [() => eval("1"), () => new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))].map(attempt);
    if (probes[1] !== "allowed") await probed;
    return JSON.stringify({ answers, probes, violations, scope: self.constructor.name });
  }`;

const FILES = {
  "report.js": REPORT,
  "index.html": '<!doctype html><meta charset="utf-8"><script type="module" src="start.js"></script>',
  "worker.js": `
    import { report } from "./report.js";
    report().then(postMessage, reportError);`,
  "start.js": `
    import { report } from "./report.js";
    window.result = location.hash === "#page" ? report() : new Promise((resolve, reject) => {
      const worker = new Worker("worker.js", { type: "module" });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });`,
};

const application = createApplication();
let browser: Browser;
beforeAll(async () => {
  const fonts = Object.values(FONTS).map((bytes, index) => [`${index}.font`, bytes]);
  const files = [...Object.entries(FILES), ["application.js", application.bundle("esm")], ...fonts];
  for (const [name, content] of files) writeFileSync(join(application.folder, name), content);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  application.remove();
});

async function reportFrom(place, headers) {
  const server = await serveFolder(application.folder, 0, headers);
  onTestFinished(server.stop);
  const page = await browser.newPage();
  await page.goto(`${server.url}#${place}`, { timeout: 0 });
  return JSON.parse(await page.evaluate("window.result"));
}

const PLACES = [
  ["page", "Window"],
  ["worker", "DedicatedWorkerGlobalScope"],
];

test.each(PLACES)("a %s under the policy", async (place, scope) => {
  const { answers, ...circumstances } = await reportFrom(place, POLICY);
  expect(circumstances).toEqual({
    scope,
    probes: ["EvalError", "CompileError"],
    violations: ["eval in report.js", "wasm-eval in report.js"],
  });
  expectRightAnswers(answers);
});

test.each(PLACES)("without the policy, a %s allows both", async (place) => {
  expect(await reportFrom(place, {})).toMatchObject({ probes: ["allowed", "allowed"], violations: [] });
});
