import { parseArgs } from "node:util";

const SECTIONS = [
  "schema",
  "hopeless",
  "dense",
  "slip",
  "slips",
  "cuts",
  "closers",
  "typing",
  "tree",
  "names",
] as const;
const LANGUAGES = [
  "lua",
  "lua-tokens",
  "graphql",
  "json",
  "toml",
  "toml-files",
  "sql",
  "script",
] as const;

export type Section = (typeof SECTIONS)[number];
export type LanguageId = (typeof LANGUAGES)[number];

export interface Options {
  sections: readonly Section[];
  languages: readonly LanguageId[];
  /** The folder of public JSON and TOML files. */
  corpus: string | undefined;
  /** The folder of Lua files. */
  lua: string;
  /** The folder in which real TOML files are looked for. */
  toml: string;
  /** Cases for each language, in place of each section's own number. */
  count: number | undefined;
  /** How many misses to print for each row. */
  show: number;
}

export const USAGE = `Usage: npm run bench:repair -- [OPTION...]
  --corpus DIR         holds json-bench and toml-suite
  --lua DIR            holds .lua files; by default, those of Debian's lua-penlight
  --toml DIR           holds .toml files, at any depth; by default, those of Debian's rust-src
  --only SECTION,...   ${SECTIONS.join(", ")}
  --language NAME,...  ${LANGUAGES.join(", ")}
  --count N            cases for each language; typing and names take one place for each 100
  --show N             prints the first N misses of each row, and the N slowest keys`;

function among<T extends string>(known: readonly T[], list: string | undefined): readonly T[] {
  return (list?.split(",") ?? known).map((given) => {
    const found = known.find((name) => name === given.toLowerCase());
    if (!found) throw new Error(`"${given}" is none of ${known.join(", ")}`);
    return found;
  });
}

function wholeNumber(text: string, least: number): number {
  if (!/^\d+$/.test(text) || +text < least) {
    throw new Error(`"${text}" is not a whole number from ${least}`);
  }
  return +text;
}

/** Reads the command line, and throws if it is wrong. */
export function readOptions(): Options {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    options: {
      corpus: text,
      lua: text,
      toml: text,
      only: text,
      language: text,
      count: text,
      show: text,
    },
  });
  return {
    sections: among(SECTIONS, values.only),
    languages: among(LANGUAGES, values.language),
    corpus: values.corpus,
    lua: values.lua ?? "/usr/share/lua/5.3/pl",
    toml: values.toml ?? "/usr/lib/rustlib/src/rust",
    count: values.count === undefined ? undefined : wholeNumber(values.count, 1),
    show: wholeNumber(values.show ?? "0", 0),
  };
}
