// How long repair takes, on a large file with many errors, on errors close together and on hopeless input.
import type { Parser } from "pipeparse";
import { compile } from "pipeparse/compile";
import { openDocument, repair } from "pipeparse/editor";
import { graphql } from "../../examples/graphql/index.js";
import { githubSchema } from "./documents.js";
import { LANGUAGES } from "./languages.js";
import type { LanguageId, Options } from "./options.js";
import { broken, seeded } from "./slips.js";
import { printTable } from "./table.js";
import { medianTime } from "./timing.js";

const ERRORS = 100;
const EDITS = 200;

/** The schema with one slip in each of some definitions, evenly spread. */
function withErrors(schema: string): string {
  const random = seeded(1);
  const definitions = schema.split(/(?<=^\}\n)/m);
  for (let error = 0; error < ERRORS; error++) {
    const index = Math.floor(((error + 0.5) * definitions.length) / ERRORS);
    definitions[index] = broken(definitions[index]!, random, (text) => graphql.parse(text).ok);
  }
  return definitions.join("");
}

/** The time of an edit that adds one error, at the start of a random field. */
function breakingEdit(grammar: Parser<unknown>, text: string): number {
  const random = seeded(1);
  const document = openDocument(grammar, text);
  const fields = [...text.matchAll(/^ {2}\w+: /gm)];
  return medianTime(EDITS, () => {
    const { index } = fields[Math.floor(random() * fields.length)]!;
    return document.edit({ from: index, to: index, insert: "?" }).errors;
  });
}

export function reportSchema({ languages }: Options): void {
  if (!languages.includes("graphql")) return;
  const schema = githubSchema();
  const slipped = withErrors(schema);
  const engines = { Closures: graphql, Compiled: graphql.pipe(compile()) };
  const rows = Object.entries(engines).map(([name, grammar]) => {
    const parser = grammar.pipe(repair());
    const clean = medianTime(21, () => grammar.parseOrThrow(schema));
    const mending = medianTime(7, () => parser.parse(slipped));
    const edits = [schema, slipped].map((text) => breakingEdit(grammar, text));
    const shares = edits.map((time) => `1/${Math.round(clean / time)}`);
    return [name, `${clean.toFixed(0)} ms`, `${(mending / clean).toFixed(1)}×`, ...shares];
  });
  const headings = ["Clean", `${ERRORS} errors`, "A breaking edit", `Among ${ERRORS} errors`];
  printTable(["GitHub's schema", ...headings], rows);
}

export function reportDense({ languages }: Options): void {
  const lines = (count: number, line: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => line(index) + "\n").join("");
  const record = (id: number): string => JSON.stringify({ id, name: `item ${id}` });
  const cases: [LanguageId, string, number, string][] = [
    ["json", "no commas", 400, `[\n${lines(401, record)}]`],
    ["json", "no commas", 2000, `[\n${lines(2001, record)}]`],
    ["json", "no commas", 20_000, `[\n${lines(20_001, record)}]`],
    ["json", "single quotes", 400, `[\n${lines(400, (id) => `'item ${id}',`)}0]`],
    ["toml", "`:` for `=`", 400, lines(400, (id) => `key${id}: ${id}`)],
    ["lua", "no `then`", 400, lines(400, (id) => `if a == ${id}\n  f()\nend`)],
  ];
  const chosen = cases.filter(([id]) => languages.includes(id));
  const rows = chosen.map(([id, slip, count, text]) => {
    const { name, grammar } = LANGUAGES[id];
    let errors = 0;
    const time = medianTime(1, () => (errors = openDocument(grammar, text).errors.length));
    return [`${name}, ${slip}`, `${count}`, `${errors}`, `${(time / 1000).toFixed(1)} s`];
  });
  printTable(["One slip on every line", "Slips", "Errors", "Time"], rows);
}

export function reportHopeless({ languages }: Options): void {
  const random = seeded(1);
  const size = 1_000_000;
  const noise = Array.from({ length: size }, () =>
    random() < 0.02 ? "\n" : String.fromCharCode(32 + Math.floor(random() * 95)),
  ).join("");
  const schema = githubSchema().slice(0, size);
  const data = JSON.stringify(schema.split("\n").map((line) => ({ line }))).slice(0, size);
  const cases: [LanguageId, string, string][] = [
    ["json", "GraphQL", schema],
    ["json", "noise", noise],
    ["graphql", "JSON", data],
    ["graphql", "noise", noise],
    ["toml", "GraphQL", schema],
    ["toml", "noise", noise],
    ["lua", "GraphQL", schema],
    ["lua", "noise", noise],
    ["lua-tokens", "GraphQL", schema],
    ["lua-tokens", "noise", noise],
  ];
  const chosen = cases.filter(([id]) => languages.includes(id));
  const rows = chosen.map(([id, given, text]) => {
    const { name, grammar } = LANGUAGES[id];
    const parser = grammar.pipe(repair());
    const times = [text, text.repeat(10)].map((input) => medianTime(1, () => parser.parse(input)));
    return [`${name}, given ${given}`, ...times.map((time) => `${(time / 1000).toFixed(1)} s`)];
  });
  printTable(["Hopeless input", "1 MB", "10 MB"], rows);
}
