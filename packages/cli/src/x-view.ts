#!/usr/bin/env node
import { runCommand } from "./command.ts";
import { viewCommand } from "./view/view-command.ts";

runCommand(viewCommand, process.argv.slice(2), process).then((status) => {
  process.exitCode = status;
});
