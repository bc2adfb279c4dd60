import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const resp = {
  name: "resp",
  title: "Redis replies",
  reads: "buffer",
  inputs: () => [{ name: "replies", data: generate().bytes }],
  contenders: [...bothEngines("pipeparse-chain"), "redis-parser"],
};
