// A grammar as plain data. `build` makes a parser of it, and `interpret` runs it as it stands.

export type InputKind = "text" | "bytes" | "tokens";
export type Input = string | Uint8Array | readonly unknown[];

/** One call of the public API. `op` is mostly the function's name, and `of` holds its parsers. */
export interface Expr {
  op: string;
  of: Expr[];
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each op has settings of its own
  [setting: string]: any;
}

export interface Grammar {
  reads: InputKind;
  start: Expr;
  /** What `{ op: "rule", index }` refers to. A rule with a name belongs to a language. */
  rules: { name?: string; body: Expr }[];
  /** What `{ op: "shared", index }` refers to: one parser object, used in several places. */
  shared: Expr[];
}

export interface Options {
  source?: string;
  prefix?: boolean;
  start?: number;
  maxDepth?: number;
  maxErrors?: number;
  keepBom?: boolean;
}

/** A grammar, and some calls of `parse` to make on it. */
export interface Case {
  grammar: Grammar;
  runs: { input: Input; options: Options }[];
}

/** How many variables a grammar has. Each starts at 0. */
export const VARIABLES = 2;

export const expr = (op: string, of: Expr[] = [], settings = {}): Expr => ({ op, ...settings, of });

/** A copy of a grammar with `change` applied to each expression, parts first. */
export function rewrite(grammar: Grammar, change: (part: Expr) => Expr): Grammar {
  const visit = (part: Expr): Expr => change({ ...part, of: part.of.map(visit) });
  return {
    reads: grammar.reads,
    start: visit(grammar.start),
    rules: grammar.rules.map((rule) => ({ ...rule, body: visit(rule.body) })),
    shared: grammar.shared.map(visit),
  };
}

export function partsOf(grammar: Grammar): Expr[] {
  const list = (part: Expr): Expr[] => [part, ...part.of.flatMap(list)];
  return [grammar.start, ...grammar.rules.map(({ body }) => body), ...grammar.shared].flatMap(list);
}

function showExpr({ op, of, examples: _, id: _id, ...settings }: Expr): string {
  if (op === "string" && !settings.ignoreCase) return JSON.stringify(settings.text);
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const parts = given.map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `${op}(${[...of.map(showExpr), ...parts].join(", ")})`;
}

/** A case as a person would want to read it in a failed test. */
export function showCase({ grammar, runs }: Case): string {
  const showInput = (input: Input) =>
    JSON.stringify(typeof input === "string" ? input : [...input]);
  return [
    `start = ${showExpr(grammar.start)}`,
    ...grammar.rules.map(({ name, body }, i) => `rule ${i} ${name ?? ""} = ${showExpr(body)}`),
    ...grammar.shared.map((part, i) => `shared ${i} = ${showExpr(part)}`),
    ...runs.map(({ input, options }) => `parse(${showInput(input)}, ${JSON.stringify(options)})`),
  ].join("\n");
}
