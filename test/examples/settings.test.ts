import { readFileSync } from "node:fs";
import dotenv from "dotenv";
import fc from "fast-check";
import { ParseError } from "pipeparse";
import { fromEnvironment, help, settings } from "../../examples/settings/index.js";

const messages = ({ errors }) => errors.map((error) => new ParseError([error]).message);
const plain = (value) => JSON.parse(JSON.stringify(value));
const read = (path) => readFileSync("examples/samples/" + path, "utf8");

test("the environment gives typed values, with defaults", () => {
  const { value } = fromEnvironment({ DATABASE_URL: "pg://db/x", WORKERS: " 4", HOME: "/" });
  expect(value.DATABASE_URL.host).toBe("db");
  expect(plain(value)).toEqual({
    DATABASE_URL: "pg://db/x",
    PORT: 8080,
    LOG_LEVEL: "info",
    CACHE_FOR: 3600,
    COMPRESS: true,
    WORKERS: 4,
    ALLOWED_ORIGINS: [],
  });
});

test("every bad variable is reported by its name", () => {
  expect(messages(fromEnvironment({ PORT: "0", ALLOWED_ORIGINS: "https://a.example, b" }))).toEqual(
    [
      "DATABASE_URL:1:1: DATABASE_URL must be set",
      "PORT:1:1: a port is from 1 to 65535",
      "ALLOWED_ORIGINS:1:20: expected a URL with a host",
    ],
  );
});

test("the help lists choices without their aliases", () => {
  expect(help().split("\n")).toEqual(
    expect.arrayContaining([
      "DATABASE_URL     Where the data is kept (required)",
      "LOG_LEVEL        The least that is logged: debug, info, warn, error (default: info)",
      "CACHE_FOR        How long a page is cached: never, minute, hour, day (default: hour)",
    ]),
  );
});

test("a file gives the same settings", () => {
  expect(plain(settings.parseOrThrow(read("settings.env")))).toEqual({
    DATABASE_URL: "postgres://db.example.com/shop",
    PORT: 8443,
    LOG_LEVEL: "warn",
    CACHE_FOR: 0,
    COMPRESS: true,
    WORKERS: null,
    ALLOWED_ORIGINS: ["https://example.com/", "https://admin.example.com/"],
  });
});

test("every bad value in a file is reported at its place", () => {
  expect(messages(settings.parse(read("broken/settings.env")))).toEqual([
    "2:6: a port is from 1 to 65535",
    '3:11: expected "debug", "error", "info" or "warn", found "verbose"',
    "4:38: expected a URL with a host",
  ]);
});

test.each([
  ["PORT=1\n", "2:1: DATABASE_URL must be set"],
  ["PROT=1", "1:1: there is no setting PROT"],
  ["DATABASE_URL=pg://db/a b", "1:14: a URL cannot have a space in it"],
  ['DATABASE_URL="pg://db\n', '1:22: expected "\\"", found "\\n"'],
  ['DATABASE_URL="pg://db" PORT=1', '1:24: expected end of line, found "PORT"'],
  ['DATABASE_URL=pg://db\nPORT="0" # off', "2:7: a port is from 1 to 65535"],
  ["PORT 1", '1:5: expected "=", found " "'],
  ["DATABASE_URL=pg://db\r\nPORT=\r\n", '2:6: expected integer, found "\\r"'],
])("%j is refused", (text, message) => {
  expect(messages(settings.parse(text))).toEqual([message]);
});

test.each([
  ["a comment", "$1  # it's checked"],
  ["space", " $1 \t"],
  ["double quotes", '"$1"'],
  ["single quotes and a comment", "'$1' # checked"],
])("values with %s read as the bare ones do", (_, form) => {
  const clean = read("settings.env") + "WORKERS=\n";
  const dressed = clean.replace(/=(.*)/g, "=" + form);
  expect(plain(settings.parseOrThrow(dressed))).toEqual(plain(settings.parseOrThrow(clean)));
});

test("a # that follows no space is a part of the value", () => {
  expect(settings.parseOrThrow("DATABASE_URL=pg://db/x#top").DATABASE_URL.hash).toBe("#top");
});

test("space around a port in the environment is dropped", () => {
  expect(fromEnvironment({ DATABASE_URL: "pg://db", PORT: " 81 " }).value.PORT).toBe(81);
});

test("a file gives what dotenv makes of it", () => {
  const one = fc.constantFrom;
  const line = (name, ...values) =>
    fc
      .tuple(
        one("", "  ", "export ", "\texport  ", "# it's a note\n\n"),
        one("=", " = ", "\t=", "= ", ": "),
        one("", '"', "'", "`"),
        one(...values),
        one("", " ", " # a note", "\t#"),
        one("\n", "\r\n"),
      )
      .map(([start, equals, quote, value, note, end]) =>
        [start, name, equals, quote, value, quote, note, end].join(""),
      );
  const file = fc.tuple(
    line("DATABASE_URL", "pg://db/x?a=b", "pg://u:p$@db/x\\"),
    line("PORT", "80", " 81 "),
    line("LOG_LEVEL", "warn"),
    line("PORT", "82"),
    one(
      'ALLOWED_ORIGINS="https://a.example,\r\n  https://b.example/#c"',
      'ALLOWED_ORIGINS="https://a.example,\\nhttps://b.example"',
      "ALLOWED_ORIGINS='https://a.example/\\n'",
      "ALLOWED_ORIGINS='https://a.example/it\\'s'",
      "ALLOWED_ORIGINS=`https://a.example/'\"`",
      "WORKERS = # none",
    ),
  );
  const property = fc.property(file, (lines) => {
    const text = lines.join("");
    const { value } = fromEnvironment(dotenv.parse(text));
    expect(plain(settings.parseOrThrow(text))).toEqual(plain(value));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
