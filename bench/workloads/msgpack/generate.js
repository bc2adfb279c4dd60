import { encode } from "@msgpack/msgpack";
import { generate as generateJson } from "../json/generate.js";

/** A third of each of the JSON race's documents: numbers, records and prose. */
export function generate() {
  const documents = generateJson().map(({ name, data }) => {
    const items = JSON.parse(data);
    return [name, items.slice(0, items.length / 3)];
  });
  const value = Object.fromEntries(documents);
  return { bytes: encode(value), value };
}
