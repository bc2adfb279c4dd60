import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const msgpack = {
  name: "msgpack",
  title: "MessagePack",
  reads: "bytes",
  example: "msgpack",
  inputs: () => [{ name: "documents", data: generate().bytes }],
  contenders: [...bothEngines(), "msgpack"],
};
