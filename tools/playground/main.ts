// Builds the playground and serves it to this computer alone: npm run playground -- [--port N]
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serveFolder } from "@x/testing/server";
import { buildSite } from "./site.ts";

const FOLDER = fileURLToPath(new URL("dist", import.meta.url));
const USAGE = "Usage: npm run playground -- [--port N]\nThe default port is 8420; 0 takes any free one.";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 0xffff) return Number(text);
  throw new RangeError(`--port must be a whole number from 0 to 65535, not "${text}"`);
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { port: { type: "string", default: "8420" }, help: { type: "boolean" } } });
  if (values.help) return console.log(USAGE);
  const port = parsePort(values.port);
  const { url } = await serveFolder(FOLDER, port);
  await buildSite(FOLDER);
  console.log(`The playground is at ${url}\nPress Ctrl+C to stop.`);
}

main().catch((error: Error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(1);
});
