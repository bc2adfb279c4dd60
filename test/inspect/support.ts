import { readdirSync, readFileSync } from "node:fs";
import { alt, createLanguage, lazy, regexp, seq } from "pipeparse";
import { sepBy1 } from "pipeparse/combinators";
import { csv } from "../../examples/csv.js";
import { dns } from "../../examples/dns/index.js";
import { ini } from "../../examples/ini.js";
import { json } from "../../examples/json.js";
import { log } from "../../examples/log/index.js";
import { math } from "../../examples/math.js";
import { msgpack } from "../../examples/msgpack.js";
import { png } from "../../examples/png/index.js";
import { resp } from "../../examples/resp/index.js";
import { script } from "../../examples/script/index.js";
import { settings } from "../../examples/settings/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";
import { zip } from "../../examples/zip/index.js";
import { root } from "../../scripts/entry-points.js";

export const examples = {
  json,
  ini,
  csv,
  toml,
  script,
  math,
  png,
  msgpack,
  resp,
  dns,
  zip,
  sql,
  log,
  settings,
};

/** The valid or the broken sample file of an example. Of the log, which is parsed by line, one line. */
export function sampleFile(name, folder = "") {
  const path = `${root}examples/samples/${folder}/`;
  const bytes = readFileSync(path + readdirSync(path).find((file) => file.startsWith(name + ".")));
  if (["png", "msgpack", "resp", "dns", "zip"].includes(name)) return new Uint8Array(bytes);
  return name === "log" ? String(bytes).split("\n")[0] : String(bytes);
}

/** Numbers joined by +, or numbers joined by *: the first alternative succeeds on a prefix of `2*3`. */
export const sumOrProduct = createLanguage({
  Expression: (r) => alt(r.Sum, r.Product),
  Sum: (r) => r.Number.pipe(sepBy1("+")),
  Product: (r) => r.Number.pipe(sepBy1("*")),
  Number: () => regexp(/\d+/),
}).Expression;

/** A grammar written as a function, which makes new rules for ever. */
export const unfolding = () => alt("x", seq("(", lazy(unfolding), lazy(unfolding), ")"));

/** One that never repeats itself. */
export const counting = (n = 0) =>
  alt(
    `<${n}>`,
    seq(
      "+",
      lazy(() => counting(n + 1)),
    ),
  );
