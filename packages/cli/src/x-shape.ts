#!/usr/bin/env node
import { runCommand } from "./command.ts";
import { shapeCommand } from "./shape/shape-command.ts";

process.exitCode = await runCommand(shapeCommand, process.argv.slice(2), process);
