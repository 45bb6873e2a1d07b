import { runCommand } from "./command.ts";
import type { Host } from "./host.ts";
import { infoCommand } from "./info/info-command.ts";
import { shapeCommand } from "./shape/shape-command.ts";
import { viewCommand } from "./view/view-command.ts";

export type { Host, OutputStream } from "./host.ts";

/** Runs `x-shape` in this process, and gives its exit status. */
export function xShape(args: readonly string[], host: Host = process): Promise<number> {
  return runCommand(shapeCommand, args, host);
}

/** Runs `x-view` in this process, and gives its exit status. */
export function xView(args: readonly string[], host: Host = process): Promise<number> {
  return runCommand(viewCommand, args, host);
}

/** Runs `x-info` in this process, and gives its exit status. */
export function xInfo(args: readonly string[], host: Host = process): Promise<number> {
  return runCommand(infoCommand, args, host);
}
