import { generate } from "./generate.js";

export const binary = {
  name: "binary",
  title: "Binary records",
  source: () => "generated input",
  inputs: () => [{ name: "records", data: generate().bytes }],
  contenders: ["pipeparse", "pipeparse-compiled", "hand-written", "binary-parser"],
  targets: [["pipeparse-compiled", "binary-parser", 1]],
};
