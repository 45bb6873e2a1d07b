import { version } from "../package.json";
import { printable } from "./errors.ts";
import { type CommandLine, describeFlags, type FlagTable, parseCommandLine } from "./flags.ts";
import type { Host } from "./host.ts";
import { writeOutput } from "./output.ts";

/** One run of a command. */
export interface Invocation<Table extends FlagTable> extends CommandLine<Table> {
  readonly host: Host;
  /** Prints a warning, once however often it is given. */
  warn(message: string): void;
}

export interface Command<Table extends FlagTable> {
  readonly name: string;
  /** The operands, for the help's first line. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: Table;
  /** The flags of HarfBuzz's command that this one lacks. */
  readonly refusedFlags?: readonly string[];
  run(invocation: Invocation<Table>): Promise<void>;
}

const COMMON_FLAGS = {
  help: { short: "h", help: "Show this help" },
  "help-all": { help: "The same" },
  version: { help: "Show the version" },
} as const satisfies FlagTable;

/** A process that runs many commands needs only one listener on each stream. */
const guardedStreams = /* @__PURE__ */ new WeakSet<object>();

/** Runs a command and gives its exit status. An error becomes one line on standard error. */
export async function runCommand<Table extends FlagTable>(
  command: Command<Table>,
  args: readonly string[],
  host: Host,
): Promise<number> {
  const tell = (message: string): unknown => host.stderr.write(`${command.name}: ${printable(message)}\n`);
  // A failed write reaches its own callback. Without a listener it would also crash the process.
  for (const stream of [host.stdout, host.stderr]) {
    if (!guardedStreams.has(stream)) stream.on("error", () => {});
    guardedStreams.add(stream);
  }
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) tell(`warning: ${message}`);
    warned.add(message);
  };
  try {
    const table = { ...command.flags, ...COMMON_FLAGS };
    const { flags, operands } = parseCommandLine(args, table, command.refusedFlags ?? []);
    if (flags.help || flags["help-all"]) {
      const usage = `Usage: ${command.name} [FLAG...] ${command.operands}`;
      await writeOutput(host, [`${usage}\n\n${command.summary}\n\n${describeFlags(table)}`]);
    } else if (flags.version) await writeOutput(host, [`${command.name} (x-shaping) ${version}\n`]);
    else await command.run({ flags: flags as CommandLine<Table>["flags"], operands, host, warn });
    return 0;
  } catch (error) {
    tell(error instanceof Error ? error.message : String(error));
    return 1;
  }
}
