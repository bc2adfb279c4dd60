import { alt, endOfLine, ignore, integer, quoted, regexp, seq } from "pipeparse";
import { between, sepBy, skip } from "pipeparse/combinators";
import { importExample } from "../harness/paths.js";
import { createRandom } from "../harness/random.js";

const two = (number) => String(number).padStart(2, "0");
const WORDS = ["index", "notes", "search", "images", "account", "api", "v2", "feed"];

function logLine({ between, pick, list }) {
  const host = `192.0.2.${between(1, 254)}`;
  const clock = [between(0, 23), between(0, 59), between(0, 59)].map(two).join(":");
  const time = `${two(between(1, 28))}/${pick(["Jan", "Jun", "Oct"])}/2025:${clock} +0100`;
  const path = list(between(1, 5), () => pick(WORDS)).join("/");
  const request = `${pick(["GET", "GET", "POST"])} /${path} HTTP/1.1`;
  const result = `${pick([200, 200, 304, 404])} ${between(0, 99_999)}`;
  const agent = pick(["Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101", "curl/8.5.0"]);
  return `${host} - - [${time}] "${request}" ${result} "https://example.com/" "${agent}"\n`;
}

const numbers = ({ between, list }, count) => list(count, () => between(0, 99_999)).join(",");

/** Streams of many lines. The short rows leave the least parsing to set against the cost of an item. */
export const lines = {
  log: { make: (workDir) => importExample("log", workDir), line: logLine },
  rows: {
    make: () => seq(regexp(/\w+/), ignore(","), integer().pipe(sepBy(",")), ignore(endOfLine())),
    line: (random) => `${random.pick(WORDS)},${numbers(random, 5)}\n`,
  },
};

/** Single items of about `size` characters. One pattern is the cheapest parse that there is. */
export const longItems = {
  list: {
    make: () => alt(integer(), "null").pipe(sepBy(","), between("[", "]\n")),
    text: (size) => `[${numbers(createRandom(1), Math.round(size / 5.89))}]\n`,
  },
  pattern: {
    make: () => regexp(/[^\n]*/).pipe(skip("\n")),
    text: (size) => "x".repeat(size) + "\n",
  },
  string: {
    make: () => quoted().pipe(skip("\n")),
    text: (size) => `"${("x".repeat(98) + "\\t").repeat(size / 100)}"\n`,
  },
  escapes: {
    make: () => regexp(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"/).pipe(skip("\n")),
    text: (size) => longItems.string.text(size),
  },
};
