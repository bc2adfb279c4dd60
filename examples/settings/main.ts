// Prints the settings of this process's environment, or with --help, what they can be.
import { ParseError } from "pipeparse";
import { fromEnvironment, help } from "./index.js";

const result = fromEnvironment(process.env);
if (process.argv.includes("--help")) {
  console.log(help());
} else if (result.ok) {
  console.log(JSON.stringify(result.value, null, 2));
} else {
  for (const error of result.errors) console.error(new ParseError([error]).message);
  console.error("\n" + help());
  process.exitCode = 1;
}
