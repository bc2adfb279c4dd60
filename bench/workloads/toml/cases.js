import { parse } from "smol-toml";
import { plain } from "../../harness/plain.js";

export const expected = (text) => parse(text);

/** Each library has its own class for a date, and both write it as RFC 3339. */
export const comparable = (table) =>
  plain(table, (object) => (object.toJSON ? new Date(object.toJSON()) : object));

export const valid = [
  ["", {}],
  ["a.b = 0x10\n[c]\nd = [1e3, 'x']", { a: { b: 16 }, c: { d: [1000, "x"] } }],
  ["a = 1979-05-27T00:32:00-07:00", { a: new Date("1979-05-27T07:32:00Z") }],
];

export const invalid = ["a =", "a = 1\na = 2", "[a]\n[a]", "a = 01", 'a = "b', "a = 1 b = 2"];
