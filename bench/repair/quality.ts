// How well slips of one token are mended, in documents of about 2 KB.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { LRParser } from "@lezer/lr";
import type { Parser } from "pipeparse";
import { repair } from "pipeparse/editor";
import { graphql } from "../../examples/graphql/index.js";
import {
  graphqlDefinitions,
  luaDocuments,
  sampleOf,
  scriptPrograms,
  sqlQueries,
} from "./documents.js";
import { accepts, LANGUAGES } from "./languages.js";
import { printSlip } from "./misses.js";
import type { LanguageId, Options } from "./options.js";
import { broken, pick, seeded } from "./slips.js";
import { percent, printTable } from "./table.js";

const SLIPS = 500;
const FILES = 100;

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

interface Slip {
  clean: string;
  text: string;
}

function slipsIn(documents: string[], grammar: Parser<unknown>, count: number): Slip[] {
  const random = seeded(1);
  return Array.from({ length: count }, () => {
    const clean = pick(documents, random);
    return { clean, text: broken(clean, random, accepts(grammar)) };
  });
}

function repaired(grammar: Parser<unknown>, slips: Slip[], title: string, show: number): string[] {
  const parser = grammar.pipe(repair());
  const outcomes = slips.map(({ clean, text }, index) => {
    const result = parser.parse(text);
    if (result.ok) throw new Error("a slip was accepted");
    const deleted = result.errors.reduce((sum, { fix }) => sum + (fix ? fix.to - fix.from : 0), 0);
    const isOne = result.errors.length === 1 && "recovered" in result;
    if (!isOne && show-- > 0) printSlip(`${title}, case ${index + 1}`, clean, text, result.errors);
    return {
      isOne: +isOne,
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

export function reportOneSlip(options: Options): void {
  const { count = SLIPS, languages, show } = options;
  const rowsOf = (id: LanguageId, documents = LANGUAGES[id].documents, note = ""): string[][] => {
    if (!languages.includes(id)) return [];
    const { name, grammar } = LANGUAGES[id];
    const slips = slipsIn(documents(options), grammar, count);
    const row = [name + note, ...repaired(grammar, slips, name + note, show)];
    if (id !== "json") return [row];
    return [row, ["JSON, by Lezer", byLezer(slips.map(({ text }) => text)), "", ""]];
  };
  const lua = () => luaDocuments(options.lua, accepts(LANGUAGES.lua.grammar));
  printTable(
    [`${count} slips of one token`, "Exactly one error", "Each with a fix", "Text deleted"],
    [
      ...rowsOf("json"),
      ...rowsOf("graphql"),
      ...rowsOf("toml"),
      ...rowsOf("script", () => [sampleOf("script.script").repeat(3)]),
      ...rowsOf("sql", () => [sampleOf("sql.sql")]),
      ...rowsOf("lua", lua),
      ...rowsOf("lua-tokens", lua),
      ...rowsOf("script", scriptPrograms, ", other programs"),
      ...rowsOf("sql", sqlQueries, ", other queries"),
    ],
  );
}

/** A tree as plain data, without its places. */
const shapeOf = (tree: unknown): unknown =>
  JSON.parse(JSON.stringify(tree, (key, value: unknown) => (key === "loc" ? undefined : value)));

export function reportSeveralSlips({ count: files = FILES, languages }: Options): void {
  if (!languages.includes("graphql")) return;
  const all = graphqlDefinitions().flat();
  const parser = graphql.pipe(repair());
  const random = seeded(2);
  const rows = [2, 5, 10].map((count) => {
    const outcomes = Array.from({ length: files }, () => {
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
  printTable([`${files} files of GraphQL`, "As many errors", "And the rest intact"], rows);
}
