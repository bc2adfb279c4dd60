import { bothEngines } from "../../harness/names.js";
import { generate } from "./generate.js";

/** A peer has no operator table, so it runs in both of the forms that its users write. */
const bothForms = (peer) => [peer, `${peer}-flat`];

export const expr = {
  name: "expr",
  title: "Expressions",
  reads: "text",
  inputs: () => [{ name: "program", data: generate().text }],
  contenders: [
    ...bothEngines(),
    "hand-written",
    ...["parse-that", "chevrotain", "parsimmon"].flatMap(bothForms),
  ],
};
