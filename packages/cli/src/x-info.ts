#!/usr/bin/env node
import { runCommand } from "./command.ts";
import { infoCommand } from "./info/info-command.ts";

process.exitCode = await runCommand(infoCommand, process.argv.slice(2), process);
