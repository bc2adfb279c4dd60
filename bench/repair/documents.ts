// The documents of each language, most of about 2 KB. Paths start at the project's root.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const SIZE = 2000;

const read = (...path: string[]): string => readFileSync(join(...path), "utf8");

/** Joins neighbours until each has about the size, and leaves out those that are too large. */
function inGroups(parts: readonly string[]): string[][] {
  const groups: string[][] = [[]];
  for (const part of parts.filter(({ length }) => length < SIZE)) {
    if (groups.at(-1)!.join("").length > SIZE * 0.8) groups.push([]);
    groups.at(-1)!.push(part);
  }
  return groups.slice(0, -1);
}

/** The largest parts of the public JSON files that have about the size. */
export function jsonDocuments(corpus: string): string[] {
  const partsOf = (value: unknown): string[] => {
    if (typeof value !== "object" || !value) return [];
    const text = JSON.stringify(value, null, 2);
    if (text.length > SIZE * 1.5) return Object.values(value).slice(0, 100).flatMap(partsOf);
    return text.length > SIZE * 0.6 ? [text] : [];
  };
  return ["twitter.json", "citm_catalog.json", "canada.json"].flatMap((name) =>
    partsOf(JSON.parse(read(corpus, "json-bench", name))),
  );
}

export function githubSchema(): string {
  return read("node_modules/@octokit/graphql-schema/schema.graphql");
}

/** The definitions of GitHub's schema, in groups. */
export function graphqlDefinitions(): string[][] {
  return inGroups(githubSchema().split(/(?<=^\}\n)/m));
}

/** The TOML files in a folder, at any depth. */
export function tomlFiles(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(".toml"))
    .sort()
    .map((name) => read(folder, name));
}

/** The valid files of the public TOML suite, joined wherever the whole stays valid. */
export function tomlDocuments(corpus: string, accepts: (text: string) => boolean): string[] {
  const documents = [""];
  for (const file of tomlFiles(join(corpus, "toml-suite", "valid"))) {
    const text = file.trimEnd() + "\n";
    if (documents.at(-1)!.length > SIZE * 0.8) documents.push("");
    if (accepts(documents.at(-1) + text)) documents[documents.length - 1] += text;
  }
  return documents.slice(0, -1);
}

export function sampleOf(name: string): string {
  return read("examples/samples", name);
}

/** Queries that were written for this benchmark. Each is a document. */
export function sqlQueries(): string[] {
  return read("bench/repair/samples/queries.sql").split(/(?<=;\n)\n/);
}

/** Programs that were written for this benchmark. Each starts with `##`. */
export function scriptPrograms(): string[] {
  return read("bench/repair/samples/programs.script").split(/\n(?=## )/);
}

export function luaFiles(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith(".lua"));
  if (!names.length) throw new Error(`${folder} holds no .lua file`);
  return names.sort().map((name) => read(folder, name));
}

/** Runs of whole statements from the files, cut at blank lines. Any of them may follow another. */
export function luaPassages(folder: string, accepts: (text: string) => boolean): string[] {
  return luaFiles(folder).flatMap((file) => {
    const passages: string[] = [];
    let passage = "";
    for (const paragraph of file.split(/(?<=\n\n)(?=\S)/)) {
      passage += paragraph;
      if (!accepts(`local function f()\n${passage}\ndo end end`) || !accepts(passage)) continue;
      passages.push(passage.trimEnd() + "\n\n");
      passage = "";
    }
    return passages;
  });
}

export function luaDocuments(folder: string, accepts: (text: string) => boolean): string[] {
  return inGroups(luaPassages(folder, accepts)).map((group) => group.join(""));
}
