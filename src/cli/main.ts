// The program `pipeparse`. Nothing imports this file.
import { runCommand } from "./command.js";
import { runSubcommand } from "./subcommands.js";

await runCommand(() => runSubcommand(process.argv.slice(2)), "pipeparse --help");
