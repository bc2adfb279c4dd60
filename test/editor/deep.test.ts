import { describe, expect, test } from "@jest/globals";
import { alt, generate, lazy, regexp, seq, string } from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { examples, sampleFile } from "../inspect/support.js";
import { nodesOf, snapshot } from "./support.js";

const { json } = examples;
const nested = (depth) => "[".repeat(depth) + "1" + "]".repeat(depth);
const recursive = (make) => {
  const value = lazy(() => make(value));
  return value;
};
const list = (item) => item.pipe(C.many(), C.between("[", "]"));
const piled = (parser, count) =>
  Array.from({ length: count }).reduce((last, _, i) => last.pipe(C.named(`N${i}`)), parser);

const { tokenize, token } = lexer({ open: "[", close: "]", one: "1" });
const chained = alt("1", string("[").pipe(C.chain(() => chained.pipe(C.many(), C.skip("]")))));
const generated = alt(
  "1",
  generate(function* () {
    yield* string("[");
    yield* generated.pipe(C.many());
    yield* string("]");
  }),
);

const GRAMMARS = {
  JSON: json,
  "a long pipeline at each level": recursive((value) => alt("1", piled(list(value), 100))),
  "a check at each level": recursive((value) =>
    alt("1", list(value).pipe(C.must(() => true, "no"))),
  ),
  "a lexer": tokenize.pipe(
    C.reparse(
      recursive((value) => alt(token("one"), value.pipe(C.between(token("open"), token("close"))))),
    ),
  ),
  chain: chained,
  generate: generated,
};

/** What a document has to show for a valid text whose every character is a token. */
function verdictOn(document) {
  const kinds = document.errors.map(({ kind }) => kind);
  if (kinds.length) return kinds.join();
  const { length } = document.text;
  const isWhole =
    document.highlights().length >= length - 1 && document.nodeAt(length >> 1).kind === "token";
  return isWhole ? "tree" : "lost";
}

test("JSON that is nested 600 deep has its tree and its colours", () => {
  const document = openDocument(json, nested(600));
  expect(document.errors).toEqual([]);
  expect(document.highlights()).toHaveLength(1201);
  expect(document.highlights(600, 601)).toEqual([{ from: 600, to: 601, style: "number" }]);
  expect(nodesOf(document).filter(({ name }) => name === "Array")).toHaveLength(600);
});

test("a slip in it is mended", () => {
  const document = openDocument(json, nested(500).replace("1", "1 2"));
  expect(document.errors.map(({ kind }) => kind)).toEqual(["syntax"]);
  expect(document.highlights(0, 500)).toHaveLength(500);
});

describe.each(Object.entries(GRAMMARS))(
  "with %s, a deep text has a tree or a limit",
  (_, parser) => {
    test("when it is opened", () => {
      const verdicts = [];
      for (let depth = 10; depth < 8000; depth = Math.ceil(depth * 1.3))
        verdicts.push(verdictOn(openDocument(parser, nested(depth))));
      expect([...new Set(verdicts)]).toEqual(["tree", "limit"]);
    });

    test("when edits wrap it again and again, and then unwrap it", () => {
      let document = openDocument(parser, "1");
      const verdicts = new Set();
      while (!verdicts.has("limit") && document.text.length < 16_000) {
        const { length } = document.text;
        document = document.edit(
          { from: 0, to: 0, insert: "[".repeat(30) },
          { from: length, to: length, insert: "]".repeat(30) },
        );
        verdicts.add(verdictOn(document));
      }
      expect([...verdicts].filter((verdict) => verdict !== "tree")).toEqual(["limit"]);
      const shallow = document.edit({ from: 2, to: document.text.length - 2, insert: "1" });
      expect(verdictOn(shallow)).toBe("tree");
    });
  },
);

test("the limit is where the tree ends, and stays when an edit is far from it", () => {
  const text = `[${nested(5000)}, ${"1, ".repeat(500)}1]`;
  const opened = openDocument(json, text, { maxDepth: Infinity });
  const document = opened.edit({ from: text.length - 2, to: text.length - 1, insert: "2" });
  expect(document.errors).toMatchObject([{ kind: "limit", code: "too-deep" }]);
  expect(document.highlights(0, 300)).toHaveLength(300);
  expect(document.nodeAt(text.length - 1).kind).toBe("error");
});

test.each(["json", "script", "sql", "toml", "ini", "csv"])(
  "a tree of %s that is built at once is the usual one",
  (name) => {
    // The last alternative never matches, but makes any text count as deep.
    const [usual, deep] = [1, 1001].map((height) =>
      alt(examples[name], piled(regexp(/(?!)/), height).pipe(C.hidden())),
    );
    for (const text of [sampleFile(name), sampleFile(name, "broken")].map(String))
      expect(snapshot(openDocument(deep, text))).toBe(snapshot(openDocument(usual, text)));
  },
);

test("an edit of a shallow text stays cheap, with a long chain of or too", () => {
  let reads = 0;
  const counted = regexp(/\d+/).pipe(C.must(() => ++reads, "no"));
  const words = Array.from({ length: 2000 }, (_, i) => string(`w${i}`));
  const item = words.reduce((all, next) => all.pipe(C.or(next)), counted);
  const document = openDocument(seq(item, ";").pipe(C.many()), "1;".repeat(20_000));
  reads = 0;
  expect(document.edit({ from: 100, to: 101, insert: "2" }).errors).toEqual([]);
  expect(reads).toBeLessThan(1000);
});
