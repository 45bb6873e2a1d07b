import { statSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { fileError, InputError, isClosedPipe } from "./errors.ts";
import type { Host } from "./host.ts";

type Chunk = string | Uint8Array;

/**
 * Writes chunks as they come, to standard output, or to `path` unless that is "-". A closed pipe ends it quietly.
 * The file is opened when the first chunk is ready, so that a failure before then leaves an older file as it was.
 */
export async function writeOutput(
  host: Host,
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  path = "-",
): Promise<void> {
  let file: FileHandle | undefined;
  const write = async (chunk: Chunk): Promise<void> => {
    if (path === "-") {
      return new Promise((resolve, reject) => host.stdout.write(chunk, (error) => (error ? reject(error) : resolve())));
    }
    file ??= await open(path, "w");
    await file.writeFile(chunk);
  };
  try {
    for await (const chunk of chunks) await write(chunk);
    if (path !== "-") await write("");
  } catch (error) {
    if (!isClosedPipe(error)) throw fileError(`cannot write ${path === "-" ? "to standard output" : path}`, error);
  } finally {
    await file?.close();
  }
}

/** Refuses an output file that is one of the files to be read. */
export function protectInputs(output: string | undefined, inputs: readonly (string | undefined)[]): void {
  const target = fileIdentity(output);
  if (target !== undefined && inputs.some((input) => fileIdentity(input) === target)) {
    throw new InputError(`${output} is an input too: write the output to another file`);
  }
}

function fileIdentity(path: string | undefined): string | undefined {
  if (path === undefined || path === "-") return undefined;
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    // Reading or writing it will name the cause.
    return undefined;
  }
}
