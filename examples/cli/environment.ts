import { fromEnvironment, help } from "../settings/index.js";
import { frames, printJson } from "../../src/cli/io.js";

/** Prints the settings of this process's environment, or their errors. Tells whether they were valid. */
export async function showEnvironment(): Promise<boolean> {
  const result = fromEnvironment(process.env);
  if (result.ok) {
    await printJson(result.value);
  } else {
    // Each error's source is the variable that it is in.
    for (const error of result.errors) {
      console.error(frames(process.env[error.span.source ?? ""] ?? "", [error]) + "\n");
    }
    console.error(help());
  }
  return result.ok;
}
