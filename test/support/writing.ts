import { writer, WriteError } from "pipeparse/write";

/** What is written for a value: text as it is, and bytes in hex. */
export function written(parser, value, options?) {
  const output = parser.pipe(writer(options))(value);
  return typeof output === "string" ? output : Buffer.from(output).toString("hex");
}

/** The `WriteError` for a value. */
export function refusal(parser, value, options?) {
  try {
    parser.pipe(writer(options))(value);
  } catch (error) {
    if (error instanceof WriteError) return error;
    throw error;
  }
  throw new Error("the value was written");
}

export const UNVERIFIED = { verify: false };
