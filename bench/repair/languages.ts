// Each language's grammar, and the valid documents whose lines are cut or lost.
import type { Parser } from "pipeparse";
import { openDocument, type SyntaxDocument } from "pipeparse/editor";
import { graphql } from "../../examples/graphql/index.js";
import { json } from "../../examples/json.js";
import { lua } from "../../examples/lua/index.js";
import { noRecovery } from "../../examples/recovery.js";
import { scriptWith } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";
import { luaTokens } from "../../test/editor/grammars/lua-tokens.js";
import {
  graphqlDefinitions,
  jsonDocuments,
  luaFiles,
  sampleOf,
  scriptPrograms,
  sqlQueries,
  tomlDocuments,
  tomlFiles,
} from "./documents.js";
import type { LanguageId, Options } from "./options.js";

export interface Language {
  name: string;
  grammar: Parser<unknown>;
  documents(options: Options): string[];
}

export const accepts = (grammar: Parser<unknown>) => (text: string) => grammar.parse(text).ok;

/** Without the public data, JSON and TOML have only their samples. */
export const LANGUAGES: Record<LanguageId, Language> = {
  lua: { name: "Lua", grammar: lua, documents: (options) => luaFiles(options.lua) },
  "lua-tokens": {
    name: "Lua, behind a lexer",
    grammar: luaTokens,
    documents: (options) => luaFiles(options.lua),
  },
  graphql: {
    name: "GraphQL",
    grammar: graphql,
    documents: () => graphqlDefinitions().map((group) => group.join("")),
  },
  json: {
    name: "JSON",
    grammar: json,
    documents: ({ corpus }) => (corpus ? jsonDocuments(corpus) : [sampleOf("json.json")]),
  },
  toml: {
    name: "TOML",
    grammar: toml,
    documents: ({ corpus }) =>
      corpus ? tomlDocuments(corpus, accepts(toml)) : [sampleOf("toml.toml")],
  },
  "toml-files": {
    name: "TOML, real files",
    grammar: toml,
    documents: (options) => tomlFiles(options.toml).filter(accepts(toml)),
  },
  sql: { name: "`sql`", grammar: sql, documents: () => [sampleOf("sql.sql"), ...sqlQueries()] },
  script: {
    name: "`script`",
    grammar: scriptWith(noRecovery),
    documents: () => [sampleOf("script.script"), ...scriptPrograms()],
  },
};

/** Opens a text that has to be valid. */
export function openClean(grammar: Parser<unknown>, text: string): SyntaxDocument {
  grammar.parseOrThrow(text);
  return openDocument(grammar, text);
}
