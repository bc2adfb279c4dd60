import { bothEngines } from "../../harness/names.js";
import { directoryOffset, generate } from "./generate.js";

export const zip = {
  name: "zip",
  title: "ZIP directory",
  reads: "bytes",
  example: "zip",
  inputs: () => {
    const data = generate();
    // Only the directory is read, so only its bytes count.
    return [{ name: "archive", data, bytes: data.length - directoryOffset(data) }];
  },
  contenders: [
    ...bothEngines(),
    ...bothEngines("pipeparse-chain"),
    "binary-parser",
    "binary-parser-string",
  ],
};
