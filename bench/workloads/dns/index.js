import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const dns = {
  name: "dns",
  title: "DNS messages",
  reads: "buffer",
  example: "dns",
  inputs: () => [{ name: "messages", data: generate().map(({ compressed }) => compressed) }],
  contenders: [...bothEngines(), ...bothEngines("pipeparse-chain"), "dns-packet"],
};
