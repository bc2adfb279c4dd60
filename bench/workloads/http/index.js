import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const http = {
  name: "http",
  title: "HTTP requests",
  reads: "buffer",
  inputs: () => [{ name: "requests", data: generate().bytes }],
  contenders: [...bothEngines(), ...bothEngines("pipeparse-chain"), "http-parser-js"],
};
