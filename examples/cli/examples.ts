import { decode, type DecodeOptions, type Parser } from "pipeparse";
import { csv, csvGuessing, csvWith } from "../csv.js";
import { dns } from "../dns/index.js";
import { graphql } from "../graphql/index.js";
import { ini } from "../ini.js";
import { json } from "../json.js";
import { log, logFile } from "../log/index.js";
import { lua } from "../lua/index.js";
import { math } from "../math.js";
import { msgpack } from "../msgpack.js";
import { png } from "../png/index.js";
import { noRecovery } from "../recovery.js";
import { resp } from "../resp/index.js";
import { script, scriptWith } from "../script/index.js";
import { settings, settingsWith } from "../settings/index.js";
import { sql } from "../sql/index.js";
import { decodeToml, toml } from "../toml/index.js";
import { zip } from "../zip/index.js";

/** Something to do with a grammar and an input of its own kind. */
type Job<R> = <I extends string | Uint8Array>(parser: Parser<unknown, I>, input: I) => R;

export interface Example {
  name: string;
  about: string;
  /** The file name of its two samples. */
  sample: string;
  parser: Parser<unknown, never>;
  /** The grammar of one line, where a file is only a run of them. */
  item?: Parser<unknown>;
  /** The grammar without its `recover`, if it has any. */
  strict?: Parser<unknown>;
  /** Whether its files may be in a legacy encoding. */
  anyEncoding: boolean;
  /** Turns a file's bytes into the grammar's input, and runs a job on it. May throw a `ParseError`. */
  open<R>(bytes: Uint8Array, options: DecodeOptions, job: Job<R>): R;
}

function example<I extends string | Uint8Array>(
  sample: string,
  about: string,
  parser: Parser<unknown, I>,
  read: (bytes: Uint8Array, options: DecodeOptions) => I,
): Example {
  return {
    name: sample.slice(0, sample.indexOf(".")),
    about,
    sample,
    parser,
    anyEncoding: Object.is(read, decode),
    open: (bytes, options, job) => job(parser, read(bytes, options)),
  };
}

const asBytes = (bytes: Uint8Array) => bytes;

const csvExample = (parser: Parser<unknown>) =>
  example("csv.csv", "rows with commas, semicolons or tabs", parser, decode);

/** The csv example, for a file whose separator is known, or that has no quoting. */
export const csvDialect = (separator: string | undefined, quotes: boolean): Example =>
  csvExample(separator === undefined ? csvGuessing({ quotes }) : csvWith(separator, { quotes }));

export const examples: Example[] = [
  example("json.json", "JSON", json, decode),
  example("ini.ini", "an INI file", ini, decode),
  csvExample(csv),
  example("toml.toml", "TOML 1.0.0", toml, decodeToml),
  example("graphql.graphql", "GraphQL operations and schemas", graphql, decode),
  example("lua.lua", "Lua 5.3", lua, decode),
  {
    ...example("script.script", "a small language with indented blocks", script, decode),
    strict: scriptWith(noRecovery),
  },
  example("math.txt", "arithmetic", math, decode),
  example("png.png", "the chunks of a PNG image", png, asBytes),
  example("msgpack.msgpack", "MessagePack", msgpack, asBytes),
  example("resp.resp", "the replies of a Redis server", resp, asBytes),
  example("dns.dns", "a DNS message", dns, asBytes),
  example("zip.zip", "the listing of a ZIP archive", zip, asBytes),
  example("sql.sql", "a SELECT statement", sql, decode),
  {
    ...example("log.log", "an access log of any size, as JSON lines", logFile, decode),
    item: log,
  },
  {
    ...example("settings.env", "NAME=value lines; with no FILE, the environment", settings, decode),
    strict: settingsWith(noRecovery),
  },
];
