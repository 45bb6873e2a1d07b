#!/usr/bin/env node
import { runCommand } from "./command.ts";
import { shapeCommand } from "./shape/shape-command.ts";

runCommand(shapeCommand, process.argv.slice(2), process).then((status) => {
  process.exitCode = status;
});
