// How well slips of one token are mended, in documents of about 2 KB.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { LRParser } from "@lezer/lr";
import type { Parser } from "pipeparse";
import { repair } from "pipeparse/editor";
import { graphql } from "../../examples/graphql/index.js";
import { json } from "../../examples/json.js";
import { noRecovery } from "../../examples/recovery.js";
import { scriptWith } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";
import { graphqlDefinitions, jsonDocuments, sampleOf, tomlDocuments } from "./documents.js";
import { broken, pick, seeded } from "./slips.js";
import { percent, printTable } from "./table.js";

const SLIPS = 500;
const FILES = 100;

const accepts = (grammar: Parser<unknown>) => (text: string) => grammar.parse(text).ok;
const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

function slipsIn(documents: string[], grammar: Parser<unknown>): string[] {
  const random = seeded(1);
  return Array.from({ length: SLIPS }, () =>
    broken(pick(documents, random), random, accepts(grammar)),
  );
}

function repaired(grammar: Parser<unknown>, texts: string[]): string[] {
  const parser = grammar.pipe(repair());
  const outcomes = texts.map((text) => {
    const result = parser.parse(text);
    if (result.ok) throw new Error("a slip was accepted");
    const deleted = result.errors.reduce((sum, { fix }) => sum + (fix ? fix.to - fix.from : 0), 0);
    return {
      isOne: +(result.errors.length === 1 && "recovered" in result),
      hasFix: +result.errors.every(({ fix }) => fix),
      deleted: deleted / text.length,
    };
  });
  return (["isOne", "hasFix", "deleted"] as const).map((key) =>
    percent(mean(outcomes.map((outcome) => outcome[key]))),
  );
}

function byLezer(texts: string[]): string {
  const { parser }: { parser: LRParser } = createRequire(resolve("bench/run.js"))("@lezer/json");
  const errorsIn = (text: string): number => {
    let count = 0;
    parser.parse(text).iterate({ enter: ({ type }) => void (count += +type.isError) });
    return count;
  };
  return percent(mean(texts.map((text) => +(errorsIn(text) === 1))));
}

/** Without the public data, JSON and TOML have only their samples. */
export function reportOneSlip(corpus: string | undefined): void {
  const jsonSlips = slipsIn(corpus ? jsonDocuments(corpus) : [sampleOf("json.json")], json);
  const row = (name: string, grammar: Parser<unknown>, documents: string[]): string[] => [
    name,
    ...repaired(grammar, slipsIn(documents, grammar)),
  ];
  const groups = graphqlDefinitions().map((group) => group.join(""));
  printTable(
    [`${SLIPS} slips of one token`, "Exactly one error", "Each with a fix", "Text deleted"],
    [
      ["JSON", ...repaired(json, jsonSlips)],
      ["JSON, by Lezer", byLezer(jsonSlips), "", ""],
      row("GraphQL", graphql, groups),
      row("TOML", toml, corpus ? tomlDocuments(corpus, accepts(toml)) : [sampleOf("toml.toml")]),
      row("`script`", scriptWith(noRecovery), [sampleOf("script.script").repeat(3)]),
      row("`sql`", sql, [sampleOf("sql.sql")]),
    ],
  );
}

/** A tree as plain data, without its places. */
const shapeOf = (tree: unknown): unknown =>
  JSON.parse(JSON.stringify(tree, (key, value: unknown) => (key === "loc" ? undefined : value)));

export function reportSeveralSlips(): void {
  const all = graphqlDefinitions().flat();
  const parser = graphql.pipe(repair());
  const random = seeded(2);
  const rows = [2, 5, 10].map((count) => {
    const outcomes = Array.from({ length: FILES }, () => {
      // Every other definition gets a slip, and the first and the last are whole.
      const definitions = Array.from({ length: 2 * count + 1 }, () => pick(all, random));
      const slipped = definitions.map((text, index) =>
        index % 2 ? broken(text, random, accepts(graphql)) : text,
      );
      const result = parser.parse(slipped.join(""));
      if (result.ok) return { isExact: 0, isIntact: 0 };
      const found = result.recovered?.definitions.map(shapeOf) ?? [];
      const isIntact = definitions
        .filter((_, index) => index % 2 === 0)
        .flatMap((text) => graphql.parseOrThrow(text).definitions.map(shapeOf))
        .every((whole) => found.some((each) => isDeepStrictEqual(each, whole)));
      const isExact = result.errors.length === count;
      return { isExact: +isExact, isIntact: +(isExact && isIntact) };
    });
    const shares = (["isExact", "isIntact"] as const).map((key) =>
      percent(mean(outcomes.map((outcome) => outcome[key]))),
    );
    return [`${count} slips`, ...shares];
  });
  printTable([`${FILES} files of GraphQL`, "As many errors", "And the rest intact"], rows);
}
