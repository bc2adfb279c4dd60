import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

export const mqtt = {
  name: "mqtt",
  title: "MQTT through a feed, in chunks of 1,460 bytes",
  reads: "buffer",
  inputs: () => [{ name: "packets", data: generate().bytes }],
  contenders: [...bothEngines(), "mqtt-packet"],
};
