import { parseArgs, type ParseArgsConfig } from "node:util";
import { printable } from "../format/cells.js";
import { messageOf } from "../format/message-of.js";

/** A mistake in the command rather than in the input. */
export class UsageError extends Error {}

export const flag = { type: "boolean" } as const;
export const valued = { type: "string" } as const;

export const OUTPUT_NOTES = `What JSON has no form for is tagged: {"$number": "NaN"}, {"$bytes": "HEX"}, {"$map": [[KEY, VALUE]]}.
The exit code is 1 for errors in the input or the grammar, and 2 for a command that cannot be run.`;

/** Splits a command's arguments into the options given and the rest. */
export function splitArguments<Options extends NonNullable<ParseArgsConfig["options"]>>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's advice on positional arguments, after the first sentence, does not apply under npm.
    throw new UsageError(messageOf(error).split(/\.\s/)[0]);
  }
}

/** Runs a command that tells whether all was well, and sets the exit code. `help` is how to ask for its help. */
export async function runCommand(command: () => Promise<boolean>, help: string): Promise<void> {
  // A reader such as `head` may leave early, which is no error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") console.error(`pipeparse: cannot write: ${error.message}`);
    process.exit(error.code === "EPIPE" ? 0 : 2);
  });
  try {
    process.exitCode = (await command()) ? 0 : 1;
  } catch (error) {
    if (error instanceof UsageError) {
      const message = error.message.replace(/[\p{Cc}\p{Bidi_C}]/gu, "?");
      console.error(`pipeparse: ${message}\nFor help: ${help}`);
      process.exitCode = 2;
    } else {
      // A grammar's callback threw. Its message may quote the input, and its stack shows where.
      const report = (error instanceof Error && error.stack) || String(error);
      console.error(report.split("\n").map(printable).join("\n"));
      process.exitCode = 1;
    }
  }
}
