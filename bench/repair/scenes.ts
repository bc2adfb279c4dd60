// For each language, a valid text of 5,000 lines, and what is typed into it.
import { githubSchema, luaPassages, sampleOf } from "./documents.js";
import { accepts, LANGUAGES } from "./languages.js";
import type { LanguageId, Options } from "./options.js";

const LINES = 5000;

export interface Scene {
  language: LanguageId;
  /** Follows the language's name in the table. */
  note?: string;
  text(options: Options): string;
  /** Matches the lines above which one may type. */
  above: RegExp;
  typed: string;
}

/** As many parts as make up the lines. They are used again if they run out. */
function enough(
  parts: readonly string[],
  dress = (part: string, _index: number) => part,
): string[] {
  const taken: string[] = [];
  for (let lines = 0; lines < LINES; lines += taken.at(-1)!.match(/\n/g)?.length ?? 1) {
    taken.push(dress(parts[taken.length % parts.length]!, taken.length));
  }
  return taken;
}

const indented = (text: string): string => text.replace(/^(?=.)/gm, "  ");

const lua = {
  text: ({ lua }: Options) => enough(luaPassages(lua, accepts(LANGUAGES.lua.grammar))).join(""),
  above: /^\s*(?:local|function) /,
  typed: `local function describe_all(items, options)
    local lines = {title = "Items", width = options.width or 80}
    for i, item in ipairs(items) do
        -- hidden items keep their numbers
        if not item.hidden then
            lines[#lines + 1] = string.format("%d: %s", i, item.name)
        end
    end
    return lines
end`,
};

export const SCENES: Scene[] = [
  { language: "lua", ...lua },
  {
    language: "lua",
    note: "inside a check",
    ...lua,
    text: (options) => `describe("x", function()\n${indented(lua.text(options))}end)\n`,
  },
  { language: "lua-tokens", ...lua },
  {
    language: "graphql",
    text: () => enough(githubSchema().split(/(?<=^\}\n)/m)).join(""),
    above: /^"""$/,
    typed: `type Shelf implements Node @cached(seconds: 60) {
  id: ID!
  # in the order of their spines
  books(first: Int = 20, filter: Filter = {onLoan: false}): [Book!]!
  label: String @deprecated(reason: "Use the code.")
}`,
  },
  {
    language: "json",
    text: (options) =>
      `[\n${indented(enough(LANGUAGES.json.documents(options), (part) => `${part.trimEnd()},\n`).join(""))}  null\n]\n`,
    above: /^\s*"\w+":/,
    typed: `"venue": {
  "name": "Town hall",
  "seats": [120, 48, 16],
  "position": {"latitude": 52.37, "longitude": 4.89},
  "accessible": true,
  "closed": null
},`,
  },
  {
    language: "toml",
    note: "inside a check",
    text: () =>
      enough(
        [sampleOf("toml.toml")],
        (text, n) => `[station${n}]\n${text.replace(/^\[+/gm, `$&station${n}.`)}\n`,
      ).join(""),
    above: /^\[/,
    typed: `[backup.nightly]
# kept for two weeks
target = "/mnt/archive"
keep = { days = 14, verify = true }
skip = [
  "*.tmp",
  "cache",
]`,
  },
  {
    language: "sql",
    note: "behind a lexer",
    // A document is one statement, so the queries are its tables.
    text(options) {
      const tables = enough(
        LANGUAGES.sql.documents(options),
        (query, n) => `(\n${indented(query.replace(/;\s*$/, ""))}\n) AS part${n},\n`,
      );
      return `SELECT *\nFROM\n${indented(tables.join(""))}  calendar;\n`;
    },
    above: /^ {2}\($/,
    typed: `(
  SELECT c.region, count(*) AS orders, sum(o.total * (1 - o.discount)) AS spent
  FROM customers c
  JOIN orders o ON o.customer_id = c.id
  -- open orders may still change
  WHERE o.status IN ('paid', 'shipped')
  GROUP BY c.region
) AS regions,`,
  },
  {
    language: "script",
    text: (options) => enough(LANGUAGES.script.documents(options)).join(""),
    above: /^fn /,
    typed: `fn describe_all(items, width):
    lines = ["Items"]
    for item in items:
        # hidden items are left out
        if not item.hidden and item.count > 0:
            lines.push(pad(item.name, width) + ": " + text(item.count))
    return lines`,
  },
];
