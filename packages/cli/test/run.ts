import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { afterAll } from "vitest";

/** Runs a command in this process. `input` is the chunks of standard input. */
export async function run(command, args, { input = [], env = {} } = {}) {
  const printed = { stdout: "", stderr: "" };
  const [stdout, stderr] = Object.keys(printed).map(
    (name) =>
      new Writable({
        write(chunk, _, done) {
          printed[name] += chunk;
          done();
        },
      }),
  );
  const stdin = Readable.from(input).map((chunk) => Buffer.from(chunk));
  const status = await command(args, { stdin, stdout, stderr, env });
  return { status, ...printed };
}

/** Gives a function that makes a path in a temporary folder, and writes the file if it is given content. */
export function temporaryFiles() {
  const folder = mkdtempSync(join(tmpdir(), "x-cli-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
