// The built packages in Node, in its worker threads, and in an edge runtime.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "node:v8";
import { Worker } from "node:worker_threads";
import { EdgeVM } from "@edge-runtime/vm";
import { createShaper, loadFont, modules } from "@x/all";
import { serialize as serializeRun } from "@x/testing";
import { afterAll, expect, test } from "vitest";
import { createApplication } from "../application.ts";
import { expectRightAnswers, FONTS, QUESTIONS } from "./questions.ts";

const application = createApplication();
afterAll(application.remove);

function writeProgram(name, source) {
  writeFileSync(join(application.folder, name), source);
  return join(application.folder, name);
}

const mapFonts = (change) => Object.fromEntries(Object.entries(FONTS).map(([name, bytes]) => [name, change(bytes)]));

/** Without `require` of ES modules, as before Node 20.19, so that nothing but the CommonJS files can serve. */
function runNode(program) {
  const input = serialize([QUESTIONS, FONTS]);
  const args = ["--no-experimental-require-module", "--disallow-code-generation-from-strings", program];
  return JSON.parse(execFileSync(process.execPath, args, { input, maxBuffer: 1 << 26, encoding: "utf8" }));
}

test("the questions need every module", () => {
  const lines = QUESTIONS.lines.filter(({ fontOptions }) => !fontOptions);
  const fonts = lines.map(({ font }) => loadFont(FONTS[font]));
  const [bare, ...shapers] = [[], ...modules.map((module) => [module])].map((list) =>
    createShaper(list, { onMissingModule() {} }),
  );
  const shaped = ({ shape }, index) => serializeRun(shape(fonts[index], lines[index].text, lines[index].options));
  const bareRuns = lines.map((_, index) => shaped(bare, index));
  const isNeeded = shapers.map((shaper) => bareRuns.some((run, index) => shaped(shaper, index) !== run));
  expect(isNeeded).toEqual(modules.map(() => true));
});

test("Node, through import", () => {
  const source = `
    import { readFileSync } from "node:fs";
    import { deserialize } from "node:v8";
    import { answer } from "./answers.mjs";
    console.log(JSON.stringify({ answers: answer(...deserialize(readFileSync(0))), core: import.meta.resolve("@x/core") }));`;
  const { answers, core } = runNode(writeProgram("import.mjs", source));
  expect(core).toMatch(/core\/dist\/index\.js$/);
  expectRightAnswers(answers);
});

test("Node, through require", () => {
  const source = `
    const { answer } = require("./answers.cjs");
    const answers = answer(...require("node:v8").deserialize(require("node:fs").readFileSync(0)));
    console.log(JSON.stringify({ answers, core: require.resolve("@x/core") }));`;
  const { answers, core } = runNode(writeProgram("require.cjs", source));
  expect(core).toMatch(/core.dist.index\.cjs$/);
  expectRightAnswers(answers);
});

test("worker threads that share each font's bytes", async () => {
  // At an odd offset, where no wider typed array can start.
  const fonts = mapFonts((bytes) => {
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length + 1), 1);
    shared.set(bytes);
    return shared;
  });
  const source = `
    import { parentPort, workerData } from "node:worker_threads";
    import { loadFont } from "@x/core";
    import { answer } from "./answers.mjs";
    const { questions, fonts } = workerData;
    parentPort.once("message", () => {
      parentPort.postMessage({ answers: answer(questions, fonts), head: loadFont(fonts.bar).face.table("head") });
    });
    parentPort.postMessage("ready");`;
  const program = writeProgram("thread.mjs", source);
  const workers = [0, 1, 2].map(
    () => new Worker(program, { execArgv: [], workerData: { questions: QUESTIONS, fonts } }),
  );
  const nextMessages = () => Promise.all(workers.map(async (worker) => (await once(worker, "message"))[0]));
  await nextMessages();
  for (const worker of workers) worker.postMessage("start");
  const reports = await nextMessages();

  for (const { answers } of reports) expectRightAnswers(answers);
  for (const name in FONTS) expect(Buffer.compare(fonts[name], FONTS[name]), name).toBe(0);
  // Each thread's font is a view of these very bytes, not of a copy.
  fonts.bar.fill(7);
  expect(reports.map(({ head }) => head[0])).toEqual([7, 7, 7]);
});

test.each([
  ["its own arrays", (vm) => mapFonts(vm.evaluate("(bytes) => new Uint8Array(bytes)"))],
  ["arrays of another realm", () => FONTS],
])("an edge runtime, with fonts in %s", (_, fontsFor) => {
  const vm = new EdgeVM({ codeGeneration: { strings: false, wasm: false } });
  expect(vm.evaluate("[typeof process, typeof require, typeof Buffer].join()")).toBe("undefined,undefined,undefined");
  expect(() => vm.evaluate("eval('1')")).toThrow(/disallowed/);
  vm.evaluate(application.bundle("iife"));
  const ask = vm.evaluate(`(fonts) => JSON.stringify(application.answer(${JSON.stringify(QUESTIONS)}, fonts))`);
  expectRightAnswers(JSON.parse(ask(fontsFor(vm))));
});
