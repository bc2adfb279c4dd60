import { generate } from "./generate.js";

/** A peer has no operator table, so it runs in both of the forms that its users write. */
const bothForms = (peer) => [peer, `${peer}-flat`];
const against = (own, peer, ratio) => bothForms(peer).map((form) => [own, form, ratio]);

export const expr = {
  name: "expr",
  title: "Expressions",
  source: () => "generated input",
  inputs: () => [{ name: "program", data: generate().text }],
  contenders: [
    "pipeparse",
    "pipeparse-compiled",
    "hand-written",
    ...["parse-that", "chevrotain", "parsimmon"].flatMap(bothForms),
  ],
  targets: [
    ...against("pipeparse", "parse-that", 1.5),
    ...against("pipeparse", "chevrotain", 1.5),
    ...against("pipeparse", "parsimmon", 6),
    ["pipeparse-compiled", "hand-written", 0.7],
    ...against("pipeparse-compiled", "chevrotain", 3),
  ],
};
