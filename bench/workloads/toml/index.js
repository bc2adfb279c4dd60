import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const toml = {
  name: "toml",
  title: "TOML",
  reads: "text",
  example: "toml",
  inputs: () => [{ name: "project", data: generate() }],
  contenders: [...bothEngines(), "smol-toml"],
};
