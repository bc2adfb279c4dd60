import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const resp = {
  name: "resp",
  title: "Redis replies",
  reads: "buffer",
  example: "resp",
  inputs: () => [{ name: "replies", data: generate().bytes }],
  contenders: [...bothEngines(), ...bothEngines("pipeparse-chain"), "redis-parser"],
};
