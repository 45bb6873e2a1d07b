import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const COMMAND = ["--import", "tsx", fileURLToPath(new URL("../main.ts", import.meta.url))];

const run = (...args) => spawnSync(process.execPath, [...COMMAND, ...args], { encoding: "utf8", timeout: 100_000 });

test("it serves the page on the loopback address, and says so if the port is taken", async () => {
  const child = spawn(process.execPath, [...COMMAND, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  const [output] = await once(child.stdout, "data");
  const url = new URL(/http\S+/.exec(output)[0]);
  expect(url.hostname).toBe("127.0.0.1");
  expect(await (await fetch(url)).text()).toContain("<h1>x-shaping playground</h1>");
  expect((await fetch(new URL("fonts/Amiri-Regular.ttf", url))).status).toBe(200);
  expect(run("--port", url.port)).toMatchObject({ status: 1, stderr: expect.stringContaining("already in use") });
});

test.each(["http", "70000", ""])("the port '%s' is refused", (port) => {
  expect(run("--port", port)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^--port must be/) });
});
