import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const binary = {
  name: "binary",
  title: "Binary records",
  reads: "bytes",
  inputs: () => [{ name: "records", data: generate().bytes }],
  contenders: [...bothEngines(), "hand-written", "binary-parser"],
};
