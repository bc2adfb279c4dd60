import { readFileSync } from "node:fs";
import peggy from "peggy";
import { toObject, unquote } from "./values.js";

const parser = peggy.generate(readFileSync(new URL("json.peggy", import.meta.url), "utf8"));
const helpers = { toObject, unquote };

export const parse = (text) => parser.parse(text, helpers);
