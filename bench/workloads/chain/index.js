import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const chain = {
  name: "chain",
  title: "Parsers built in a chain",
  reads: "text",
  inputs: () => [{ name: "lines", data: generate().map(({ line }) => line) }],
  contenders: [...bothEngines(), "parsimmon"],
};
